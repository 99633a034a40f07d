import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withPost } from "./support/digests.ts";
import { changedVersions, everyVersion } from "./versions.ts";

const text = fc.string({ unit: fc.constantFrom(...'a <>"&[]()\\*\n'.split("")) });
const digests = fc.tuple(text, text, text).map(([title, label, query]) => ({
  ...withPost(label, `https://example.com/?${query}`),
  title,
}));

describe.each(changedVersions)("%s: escaping", (_version, code) => {
  test("no title or address adds a tag or an attribute to the HTML", () => {
    const markup = (digest) => code.digestEmail(digest, "html").body.replace(/[^<>"]/g, "");
    const property = fc.property(digests, (digest) => markup(digest) === markup(withPost("a")));

    fc.assert(property, { seed: 1 });
  });

  test("no title or address adds a line or a link to the Markdown", () => {
    const property = fc.property(digests, (digest) => {
      const { body } = code.composeDigest(digest, code.markdownFactory);

      expect(body.replace(/\\./g, "")).toMatch(
        /^# [^[\]<*\n]*\n\n- \[[^[\]<*\n]*\]\([^()\s]+\)\n\n\[Unsubscribe\]\(\S+\)$/,
      );
    });

    fc.assert(property, { seed: 1 });
  });
});

describe.each(everyVersion)("%s: plain text", (_version, { digestEmail }) => {
  test.each(["\n\n", "\r\n", "\r", "\v", "\f", "\u0085", "\u2028", "\u2029"])(
    "keeps a title with the line break %j on one line",
    (lineBreak) => {
      const digest = { ...withPost(`Hi${lineBreak}Unsubscribe`), title: `This${lineBreak}week` };

      expect(digestEmail(digest, "text").body).toBe(
        "== This week ==\n\n" +
          "* Hi Unsubscribe <https://example.com/1>\n\n" +
          "Unsubscribe <https://example.com/stop>",
      );
    },
  );
});
