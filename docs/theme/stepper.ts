import { isPageKey } from "./keys.ts";

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function listenForArrows(): void {
  window.addEventListener("keydown", (event) => {
    const move = MOVES[event.key];
    if (!move || event.shiftKey || !isPageKey(event) || scrollsSideways(event.target)) return;
    // The address changes before the page does, so a second quick press still counts.
    const steps = [...document.querySelectorAll<HTMLAnchorElement>(".stepper li a")];
    const at = steps.findIndex(({ pathname }) => pathname === location.pathname);
    if (at !== -1) steps[at + move]?.click();
  });
}

/** In a block of code that is wider than its box, the arrows are the only way to the rest. */
function scrollsSideways(target: EventTarget | null): boolean {
  return target instanceof HTMLPreElement && target.scrollWidth > target.clientWidth;
}
