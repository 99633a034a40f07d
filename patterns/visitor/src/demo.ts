import {
  codeBlock,
  paragraph,
  section,
  toHtml,
  type Visitor,
  wordCount,
} from "./refactored/index.ts";

const page = section("Billing", [
  paragraph("Put <your key> in .env"),
  section("Refunds", [section("Partial refunds", [codeBlock("refund(order, 500)")])]),
  section("Q&A", []),
]);

// The portal team's code. No node was edited for it.
const tableOfContents: Visitor<string[]> = {
  visitSection({ title, children }) {
    const below = children.flatMap((child) => child.accept(tableOfContents));
    return [title, ...below.map((line) => `  ${line}`)];
  },
  visitParagraph: () => [],
  visitCodeBlock: () => [],
};

console.log(`The two operations that the library ships: ${wordCount(page)} words, and`);
console.log(toHtml(page).replaceAll("<section>", "\n  <section>").slice(1));

console.log("\nA third, written outside it:");
for (const line of page.accept(tableOfContents)) console.log(`  ${line}`);
