import fc from "fast-check";
import { expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

const text = fc.string({
  unit: fc.constantFrom("<", ">", "&", '"', "'", "</p>", "&lt;", "a", " "),
});
const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"', "&#39;": "'" };
const page =
  /^<section><h1>([^<>"']*)<\/h1><p>([^<>"']*)<\/p><pre><code>([^<>"']*)<\/code><\/pre><\/section>$/;

test.each(everyVersion)(
  "%s: no text adds markup, and all text reads back as typed",
  (_version, library) => {
    const { section, paragraph, codeBlock, toHtml } = library;

    fc.assert(
      fc.property(text, text, text, (title, prose, code) => {
        const html = toHtml(section(title, [paragraph(prose), codeBlock(code)]));
        const shown = page
          .exec(html)
          ?.slice(1)
          .map((part) => part.replace(/&#?\w+;/g, (entity) => entities[entity]));

        expect(shown).toEqual([title, prose, code]);
      }),
      { seed: 1, numRuns: 100 },
    );
  },
);
