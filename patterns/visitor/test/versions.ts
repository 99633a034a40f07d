import { toHtml, visit, wordCount } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// Idiomatic nodes are plain data. What the tests call `node.accept(v)` is `visit(node, v)`.
const visitable = (node) => ({ ...node, accept: (visitor) => visit(node, visitor) });

const idiomatic = {
  section: (title, children) => visitable({ kind: "section", title, children }),
  paragraph: (text) => visitable({ kind: "paragraph", text }),
  codeBlock: (code) => visitable({ kind: "codeBlock", code }),
  toHtml,
  wordCount,
};

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
