import { toHtml, wordCount } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// Idiomatic nodes are plain data. Their caller looks at `kind`, which is all this `accept` does.
const methods = {
  section: "visitSection",
  paragraph: "visitParagraph",
  codeBlock: "visitCodeBlock",
};
const visitable = (node) => ({ ...node, accept: (visitor) => visitor[methods[node.kind]](node) });

const idiomatic = {
  section: (title, children) => visitable({ kind: "section", title, children }),
  paragraph: (text) => visitable({ kind: "paragraph", text }),
  codeBlock: (code) => visitable({ kind: "codeBlock", code }),
  toHtml,
  wordCount,
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
