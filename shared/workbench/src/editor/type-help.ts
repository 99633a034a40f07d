// Completion, types on hover and errors in place, from the same type checker as the verdict.
import { autocompletion, type CompletionContext } from "@codemirror/autocomplete";
import { linter, lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, keymap } from "@codemirror/view";
import type { Practice } from "../practice.ts";
import type { Language } from "../runtime/contract.ts";

/** Later than the verdict, which shares the type checker and matters more. */
const UNDERLINE_AFTER_MS = 600;

export function typeHelp(language: Language, practice: Practice, path: string): Extension {
  // A failed download is reported with the verdict. Here it only means no help.
  const orNothing = <T>(answer: Promise<T>) => answer.catch(() => undefined);

  async function complete(context: CompletionContext) {
    const word = context.matchBefore(/[#$\p{ID_Continue}]*$/u);
    const isMember = context.matchBefore(/\.$/) !== null;
    if (!word || (word.text === "" && !isMember && !context.explicit)) return null;
    const found = await orNothing(language.complete(practice.code, path, context.pos));
    const options = (found ?? []).map(({ label, kind, rank }) => ({
      label,
      detail: kind,
      boost: -rank,
    }));
    return { from: word.from, options, validFor: /^[#$\p{ID_Continue}]*$/u };
  }

  const hover = hoverTooltip(async (_view, offset) => {
    const found = await orNothing(language.hover(practice.code, path, offset));
    if (!found) return null;
    const dom = Object.assign(document.createElement("pre"), {
      className: "type",
      textContent: found.text,
    });
    return { pos: found.from, end: found.to, above: true, create: () => ({ dom }) };
  });

  const underline = linter(
    async ({ state: { doc } }) => {
      const found = (await orNothing(language.problems(practice.code, path))) ?? [];
      const within = (offset: number) => Math.min(offset, doc.length);
      return found.map(({ from, to, text }) => ({
        from: within(from),
        to: within(to),
        message: text,
        severity: "error" as const,
      }));
    },
    { delay: UNDERLINE_AFTER_MS },
  );

  return [
    autocompletion({ override: [complete], icons: false }),
    hover,
    underline,
    keymap.of(lintKeymap),
  ];
}
