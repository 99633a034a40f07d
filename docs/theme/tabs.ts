/** The name of the tab last chosen in each group, so that "Whole files" holds from step to step. */
const chosen = new Map<string, string>();

export function listenForTabs(): void {
  // A click leaves the focus alone, so that the arrow keys go on moving a presenter's steps.
  document.addEventListener("mousedown", (event) => {
    if (tabOf(event)) event.preventDefault();
  });
  document.addEventListener("click", (event) => {
    const tab = tabOf(event);
    if (tab) select(tab);
  });
  document.addEventListener("keydown", (event) => {
    const tab = tabOf(event);
    if (!tab || event.altKey || event.metaKey) return;
    const row = rowOf(tab);
    const at = row.indexOf(tab);
    const moves: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    const next = to === undefined ? undefined : row.at(to % row.length);
    if (!next) return;
    event.preventDefault();
    select(next);
    next.focus();
  });
}

export function restoreTabs(): void {
  for (const tab of document.querySelectorAll<HTMLElement>("[role=tab]")) {
    if (chosen.get(tab.parentElement?.id ?? "") === tab.textContent) select(tab);
  }
}

function tabOf({ target }: Event): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>("[role=tab]") : null;
}

function rowOf(tab: HTMLElement): HTMLElement[] {
  return [...(tab.parentElement?.querySelectorAll<HTMLElement>("[role=tab]") ?? [])];
}

function select(tab: HTMLElement): void {
  chosen.set(tab.parentElement?.id ?? "", tab.textContent);
  for (const other of rowOf(tab)) {
    other.setAttribute("aria-selected", String(other === tab));
    other.tabIndex = other === tab ? 0 : -1;
    const panel = document.getElementById(other.getAttribute("aria-controls") ?? "");
    panel?.toggleAttribute("hidden", other !== tab);
  }
}
