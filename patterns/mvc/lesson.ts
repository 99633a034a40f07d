import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Model-View-Controller",
  category: "application",
  order: 7,
  aliases: ["model-view-controller"],
  smells: [
    "one function parses input, changes the data and draws the screen",
    "the only way to read the data is to parse the output",
  ],
  wishes: ["show the same data in two places and keep both current"],
  related: ["observer", "presenter"],
  hints: [
    "Mark each line of `handle` as reading what was typed, changing the to-dos, or making text. Which of the three does the phone need? Which does the badge replace?",
    "Move the array and its rules into a list object that throws when it refuses. Make the drawing a view like any other, and let the list, not `handle`, call the views after a change.",
    "End `add`, `complete` and `remove` by calling one method, which gives each view a `structuredClone` of the to-dos inside a `try`. `handle` only parses, calls the list, and writes the message of a refusal. `createApp` attaches the terminal view and returns `{ list, handle }`.",
  ],
  traps: [
    {
      title: "A view changes the model",
      problem:
        "The array is copied, but the to-dos in it are the list's own. A view that edits one for display has edited it for everybody, bypassing the rules and the redraw.",
      caughtBy: "lets no view change the list, or what the next view sees",
      edits: [
        {
          file: "attached-views.ts",
          find: "structuredClone(this.#todos())",
          replace: "this.#todos()",
        },
      ],
    },
    {
      title: "A view misses an update",
      problem:
        "`remove` forgets to announce its change. The list is right, but the badge keeps counting a deleted to-do until something else happens.",
      caughtBy: "redraws a second view after each kind of typed change",
      edits: [
        {
          file: "todo-list.ts",
          find: "this.#find(id).id);\n    this.#views.drawAll();\n",
          replace: "this.#find(id).id);\n",
        },
      ],
    },
    {
      title: "A late view starts blank",
      problem:
        "Views are drawn only when something changes, so a badge opened on a full list shows nothing until the next edit.",
      caughtBy: "draws a new view at once, with the to-dos so far",
      edits: [
        {
          file: "attached-views.ts",
          find: "    this.#views.add(view);\n    this.#drawInTurn([view]);\n",
          replace: "    this.#views.add(view);\n",
        },
      ],
    },
  ],
  debrief: [
    {
      question: '"A to-do needs a title" moved to the model, but "Try: add TITLE…" did not. Why?',
      answer:
        "Ask whether the phone could make the same mistake. It can send a blank title, so that rule belongs in the model, which every change goes through. It cannot mistype a command, so that message belongs to the controller.",
    },
    {
      question: "Users want a command that hides finished to-dos. Where does that setting live?",
      answer:
        "In `TerminalView`, set by the controller. It is a fact about one screen. If the model did the hiding, the badge would not see those to-dos either.",
    },
  ],
} satisfies PatternLesson;
