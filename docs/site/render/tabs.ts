import { type Html, html } from "./html.ts";

interface TabGroup {
  /** Unique in its page. The reader's choice carries over to a group of this id on the next. */
  readonly id: string;
  readonly label: string;
  readonly look: "views" | "files";
}

export interface Panel {
  readonly name: string;
  readonly content: Html;
}

/** `theme/tabs.ts` makes these work. */
export function tabs({ id, label, look }: TabGroup, panels: readonly Panel[]): Html {
  const buttons = panels.map(
    ({ name }, at) =>
      html`<button type="button" role="tab" id="${id}-tab-${at}" aria-controls="${id}-panel-${at}" aria-selected="${String(at === 0)}" tabindex="${at === 0 ? 0 : -1}">${name}</button>`,
  );
  const contents = panels.map(
    ({ content }, at) =>
      html`<div role="tabpanel" id="${id}-panel-${at}" aria-labelledby="${id}-tab-${at}"${at > 0 && " hidden"}>${content}</div>`,
  );
  return html`<div class="tab-group ${look}"><div role="tablist" id="${id}-tabs" aria-label="${label}">${buttons}</div>${contents}</div>`;
}
