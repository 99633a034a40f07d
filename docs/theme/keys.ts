/** A key that is meant for the page: no modifier, and no field or dialog has the focus. */
export function isPageKey(event: KeyboardEvent): boolean {
  const { target, altKey, ctrlKey, metaKey, defaultPrevented } = event;
  if (altKey || ctrlKey || metaKey || defaultPrevented) return false;
  return !(target instanceof Element && target.closest("input, textarea, select, dialog[open]"));
}
