import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, library) => {
  const { section, paragraph, codeBlock, toHtml, wordCount } = library;

  test("renders a section's title, then its children in order", () => {
    const page = section("Setup", [paragraph("Run this:"), codeBlock("npm ci")]);

    expect(toHtml(page)).toBe(
      "<section><h1>Setup</h1><p>Run this:</p><pre><code>npm ci</code></pre></section>",
    );
  });

  test("goes down a heading level inside a section, and back up after it", () => {
    const page = section("A", [section("B", [section("C", [])]), section("D", [])]);

    expect(toHtml(page).match(/<h\d>\w/g)).toEqual(["<h1>A", "<h2>B", "<h3>C", "<h2>D"]);
  });

  test("stays at h6 below the sixth level, since HTML has no h7", () => {
    let page = section("Seventh", []);
    for (let level = 6; level >= 1; level--) page = section("Outer", [page]);

    expect(toHtml(page)).toContain("<h6>Outer</h6><section><h6>Seventh</h6>");
  });

  test("escapes a section's title", () => {
    expect(toHtml(section("Q&A <new>", []))).toBe(
      "<section><h1>Q&amp;A &lt;new&gt;</h1></section>",
    );
  });

  test("escapes a paragraph, quotes and ready-made entities included", () => {
    expect(toHtml(paragraph(`<b>"It's"</b> &lt;`))).toBe(
      "<p>&lt;b&gt;&quot;It&#39;s&quot;&lt;/b&gt; &amp;lt;</p>",
    );
  });

  test("escapes a code block, so that a sample script is shown and not run", () => {
    expect(toHtml(codeBlock("<script>start()</script>"))).toBe(
      "<pre><code>&lt;script&gt;start()&lt;/script&gt;</code></pre>",
    );
  });

  test("counts the words of titles and paragraphs at every depth", () => {
    const page = section("Billing help", [
      paragraph("Pay by card"),
      section("Refunds", [section("Partial refunds", [paragraph("Ask us within days")])]),
    ]);

    expect(wordCount(page)).toBe(2 + 3 + 1 + 2 + 4);
  });

  test("leaves code out of the word count", () => {
    expect(wordCount(section("Setup", [codeBlock("npm ci --silent")]))).toBe(1);
  });

  test("counts no words in white space", () => {
    expect(wordCount(paragraph(""))).toBe(0);
    expect(wordCount(paragraph("  one \n\t two  "))).toBe(2);
  });

  test("gives the same answers when asked about a page twice", () => {
    const page = section("Setup", [paragraph("Run this")]);

    expect([wordCount(page), wordCount(page)]).toEqual([3, 3]);
    expect(toHtml(page)).toBe(toHtml(page));
  });
});
