import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Visitor",
  category: "behavioural",
  order: 6,
  aliases: ["double-dispatch"],
  smells: [
    "every new operation adds a method to every class in a tree",
    "one job, such as rendering, is spread over all the node classes",
  ],
  wishes: [
    "add an operation to a tree without editing its nodes",
    "let other teams walk my syntax tree",
  ],
  related: ["composite", "iterator", "interpreter"],
  roles: [
    { role: "Visitor", playedBy: ["Visitor"], note: "one method for each kind of node" },
    {
      role: "ConcreteVisitor",
      playedBy: ["HtmlRenderer", "WordCounter"],
      note: "one operation each",
    },
    { role: "Element", playedBy: ["DocNode"], note: "declares `accept`" },
    {
      role: "ConcreteElement",
      playedBy: ["Section", "Paragraph", "CodeBlock"],
      note: "calls its own `visit` method",
    },
    { role: "ObjectStructure", playedBy: ["Section"], note: "lists its `children`" },
  ],
  hints: [
    "The portal team holds a `DocNode`. What does the node know about itself that they need, and cannot ask?",
    "Give each node class one method, `accept`, that calls the visitor's method for that class. Then gather the three `wordCount` methods into one visitor, and the three `toHtml` methods into another.",
    "`Section` gets `accept<Result>(visitor: Visitor<Result>): Result { return visitor.visitSection(this); }`, and the other two likewise. Each `visitSection` calls `child.accept(…)` itself and returns the combined result. For headings, pass the children a new renderer one level deeper.",
  ],
  traps: [
    {
      title: "Nested children are skipped",
      problem:
        "`visitSection` handles the title and trusts `accept` to do the rest. Nothing throws, and a long article is billed as two words.",
      caughtBy: "counts the words of titles and paragraphs at every depth",
      edits: [
        {
          file: "word-counter.ts",
          find: "children.reduce((sum, child) => sum + child.accept(this), countWords(title))",
          replace: "countWords(title)",
        },
        { file: "word-counter.ts", find: "{ title, children }", replace: "{ title }" },
      ],
    },
    {
      title: "A reused visitor keeps its old total",
      problem:
        "The counter adds to a field instead of returning each node's count. The first page is right, and every later one includes all the pages before it.",
      caughtBy: "gives the same answers when asked about a page twice",
      edits: [
        {
          file: "word-counter.ts",
          find: "Visitor<number> {\n",
          replace: "Visitor<number> {\n  #total = 0;\n\n",
        },
        {
          file: "word-counter.ts",
          find: "return children.reduce((sum, child) => sum + child.accept(this), countWords(title));",
          replace:
            "this.#total += countWords(title);\n    for (const child of children) child.accept(this);\n    return this.#total;",
        },
        {
          file: "word-counter.ts",
          find: "return countWords(text);",
          replace: "return (this.#total += countWords(text));",
        },
      ],
    },
    {
      title: "The node and the visitor both descend",
      problem:
        "`Section.accept` walks the children as well. They are visited twice, and a visitor that means to skip a staff-only section sees its contents anyway.",
      caughtBy: "leaves it to the visitor whether a section's children are visited",
      edits: [
        {
          file: "nodes.ts",
          find: "    return visitor.visitSection(this);",
          replace:
            "    for (const child of this.children) child.accept(visitor);\n    return visitor.visitSection(this);",
        },
      ],
    },
    {
      title: "Code is trusted because it sits in a code block",
      problem:
        "`<pre>` keeps white space but still parses tags, so a writer's sample `<script>` runs in every reader's browser.",
      caughtBy: "escapes a code block, so that a sample script is shown and not run",
      edits: [{ file: "html-renderer.ts", find: "${escapeHtml(code)}", replace: "${code}" }],
    },
  ],
  debrief: [
    {
      question:
        "Why go through `accept`? `WordCounter` could call `this.visitParagraph(child)` itself.",
      answer:
        "It holds a `DocNode` and does not know that this one is a paragraph. `child.accept` picks code by the node's class, and `visitParagraph` picks it by the visitor's class. This is called double dispatch.",
    },
    {
      question:
        "So that `Image` breaks no other team's code, someone proposes a base visitor whose methods do nothing. Who gains, and who loses?",
      answer:
        "The table of contents gains: it cares only for sections, and keeps compiling. A Markdown exporter keeps compiling too, and silently drops every image.",
    },
  ],
} satisfies PatternLesson;
