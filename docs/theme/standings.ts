/** Writes on each lesson's card how far this browser has got with it. */
async function showStandings(): Promise<void> {
  const cards = document.querySelectorAll<HTMLElement>("[data-lesson]");
  if (cards.length === 0) return;
  const { standingIn } = await import("@pattern-katas/workbench/standing");
  for (const card of cards) {
    const { lesson = "", slugs = "" } = card.dataset;
    const standing = standingIn(localStorage, lesson, slugs.split(" "));
    const link = card.querySelector<HTMLAnchorElement>(".practise a");
    if (!standing || !link) continue;
    card.querySelector(".standing")?.replaceChildren(standing.label);
    card.classList.toggle("is-finished", standing.isFinished);
    link.search = standing.isGuided ? "guided" : "";
  }
}

/** Storage may be blocked, and then there is nothing to show. */
export const refreshStandings = () => void showStandings().catch(() => {});
