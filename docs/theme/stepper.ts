import { isPageKey } from "./keys.ts";

const LINKS: Record<string, string> = { ArrowLeft: "prev", ArrowRight: "next" };

export function listenForArrows(): void {
  window.addEventListener("keydown", (event) => {
    const rel = LINKS[event.key];
    if (!rel || event.shiftKey || !isPageKey(event) || scrollsSideways(event.target)) return;
    document.querySelector<HTMLElement>(`.stepper a[rel=${rel}]`)?.click();
  });
}

/** In a block of code that is wider than its box, the arrows are the only way to the rest. */
function scrollsSideways(target: EventTarget | null): boolean {
  return target instanceof HTMLPreElement && target.scrollWidth > target.clientWidth;
}
