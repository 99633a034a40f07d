/** Nobody can unfold an answer on paper, so they are all opened for printing. */
export function listenForPrint(): void {
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches("[data-print]")) window.print();
  });

  let opened: HTMLDetailsElement[] = [];
  window.addEventListener("beforeprint", () => {
    opened = [...document.querySelectorAll("details")].filter(({ open }) => !open);
    for (const details of opened) details.open = true;
  });
  window.addEventListener("afterprint", () => {
    for (const details of opened) details.open = false;
  });
}
