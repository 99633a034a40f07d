import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

const tableOfContents = {
  visitSection({ title, children }) {
    const below = children.flatMap((child) => child.accept(tableOfContents));
    return [title, ...below.map((line) => `  ${line}`)];
  },
  visitParagraph: () => [],
  visitCodeBlock: () => [],
};

/** Notes each call and never descends. Its private field works only in a true method call. */
class Recorder {
  #calls = [];
  visitSection({ title }) {
    this.#calls.push(`section ${title}`);
  }
  visitParagraph({ text }) {
    this.#calls.push(`paragraph ${text}`);
  }
  visitCodeBlock({ code }) {
    this.#calls.push(`code ${code}`);
  }
  get calls() {
    return this.#calls;
  }
}

describe.each(changedVersions)("%s: change request", (_version, library) => {
  const { section, paragraph, codeBlock } = library;

  test("lets a caller's visitor build a table of contents", () => {
    const page = section("Billing", [
      paragraph("Pay by card"),
      section("Refunds", [section("Partial", [codeBlock("refund(500)")])]),
      section("Tax", []),
    ]);

    expect(page.accept(tableOfContents)).toEqual(["Billing", "  Refunds", "    Partial", "  Tax"]);
  });

  test("passes each kind of node to the visitor's method for that kind", () => {
    const recorder = new Recorder();
    for (const node of [section("A", []), paragraph("B"), codeBlock("C")]) node.accept(recorder);

    expect(recorder.calls).toEqual(["section A", "paragraph B", "code C"]);
  });

  test("returns whatever the visitor's method returns", () => {
    const visitor = {
      visitSection: () => 0,
      visitParagraph: () => "p",
      visitCodeBlock: () => null,
    };
    const nodes = [section("A", []), paragraph("B"), codeBlock("C")];

    expect(nodes.map((node) => node.accept(visitor))).toEqual([0, "p", null]);
  });

  test("leaves it to the visitor whether a section's children are visited", () => {
    const recorder = new Recorder();
    section("Internal", [paragraph("Staff only")]).accept(recorder);

    expect(recorder.calls).toEqual(["section Internal"]);
  });
});
