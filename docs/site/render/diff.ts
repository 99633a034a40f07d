import type { Files } from "@pattern-katas/lesson";
import { structuredPatch } from "diff";
import { languageOf } from "./code.ts";
import { highlight } from "./highlight.ts";
import { type Html, html } from "./html.ts";

/** One block for each file that differs. The entry comes last: often it only gains an export. */
export function diffBlocks(before: Files, after: Files): Html[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .filter((path) => before.get(path) !== after.get(path))
    .toSorted((a, b) => Number(a === "src/index.ts") - Number(b === "src/index.ts"))
    .map((path) => diffBlock(path, before.get(path), after.get(path)));
}

function diffBlock(path: string, before: string | undefined, after: string | undefined): Html {
  const { hunks } = structuredPatch(path, path, before ?? "", after ?? "", "", "", { context: 3 });
  // Each side is highlighted whole: a hunk may begin inside a comment or a template.
  const oldLines = highlight(before ?? "", languageOf(path));
  const newLines = highlight(after ?? "", languageOf(path));

  const rows = hunks.flatMap(({ oldStart, newStart, lines }, index) => {
    let [oldAt, newAt] = [oldStart - 1, newStart - 1];
    const shown = lines.flatMap(([sign]) => {
      if (sign === "-") return html`<del>${oldLines[oldAt++]}</del>`;
      if (sign === "+") return html`<ins>${newLines[newAt++]}</ins>`;
      if (sign === "\\") return []; // "No newline at end of file"
      oldAt += 1;
      return html`<span class="same">${newLines[newAt++]}</span>`;
    });
    return index === 0 ? shown : [html`<span class="gap"></span>`, ...shown];
  });

  const count = (sign: string) =>
    hunks.flatMap(({ lines }) => lines).filter((line) => line.startsWith(sign)).length;
  const note =
    before === undefined
      ? "new file"
      : after === undefined
        ? "deleted"
        : `+${count("+")} −${count("-")}`;
  return html`<figure class="code diff"><figcaption>${path} <small>${note}</small></figcaption><pre tabindex="0"><code>${rows}</code></pre></figure>`;
}
