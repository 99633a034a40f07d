import { searchTerm, wordsOf } from "./words.ts";

/** Narrows "Which pattern?" to the lessons that have every word typed. */
export function listenForFilter(): void {
  document.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.matches("[data-filter]")) filter(target.value);
  });
}

function filter(query: string): void {
  const wanted = wordsOf(query).flatMap((word) => searchTerm(word) ?? []);
  const has = (text: string, term: string) =>
    wordsOf(text.toLowerCase()).some((word) => word.startsWith(term));

  const rows = [...document.querySelectorAll<HTMLElement>("[data-filter-words]")];
  for (const row of rows) {
    row.hidden = !wanted.every((term) => has(row.dataset["filterWords"] ?? "", term));
    for (const phrase of row.querySelectorAll("dd")) {
      const isMatch = wanted.some((term) => has(phrase.textContent, term));
      phrase.classList.toggle("match", isMatch);
    }
  }
  for (const group of document.querySelectorAll<HTMLElement>("[data-filter-group]")) {
    group.hidden = !group.querySelector("[data-filter-words]:not([hidden])");
  }

  const shown = rows.filter((row) => !row.hidden).length;
  const status = document.querySelector("[data-filter-count]");
  if (!status) return;
  status.textContent =
    shown === 0 ? "No lesson has all of those words." : `${shown} of ${rows.length} lessons`;
}
