import type { Call, Rule } from "@pattern-katas/lesson";
import { Badge, startApp } from "./test/support/app.ts";

/** A line that is no command runs the controller, and none of the model. */
const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(startApp(code.createApp).app).handle("help"),
};
const attach: Call = {
  label: "`attach`",
  run: (code, { watch }) => watch(startApp(code.createApp).app.list).attach(new Badge()),
};
const terminalIsAView: Call = {
  label: "`list.add`",
  run: (code) => {
    let isBroken = false;
    const { list } = code.createApp(() => {
      if (!isBroken) return;
      isBroken = false;
      throw new Error("The terminal has gone.");
    });
    const badge = new Badge();
    list.attach(badge);
    isBroken = true;
    try {
      list.add("Milk");
    } catch {
      return false;
    }
    return badge.shown.length === 2;
  },
};

export default [
  {
    name: "`handle` only reads the line: the changes and their rules are in `list`.",
    why: "The keyboard and the phone have to follow the same rules, without the phone faking keystrokes.",
    evidence: [
      {
        written: /needs a title|There is no to-do/,
        what: "one of the list's rules",
        under: handle,
        atMost: 0,
      },
      {
        written: /\.done = |\bdone: (true|false)|nextId\+\+/,
        what: "a change to a to-do",
        under: handle,
        atMost: 0,
      },
      { written: /needs a title/, what: "the rule for a title", atMost: 1 },
    ],
  },
  {
    name: "The terminal is attached to the list, like any other view.",
    why: "A list that draws the terminal itself cannot be used without one.",
    evidence: [
      {
        holds: terminalIsAView,
        otherwise: "When the terminal threw, it was not treated as a view that throws.",
      },
      { written: /Nothing to do\./, what: "the text for an empty list", atMost: 1 },
    ],
  },
  {
    name: "A view has a type, and not `any`.",
    why: "That type is all that the author of the next display has to go on.",
    evidence: [
      { typed: attach },
      {
        compiles: `// @ts-expect-error
          code.createApp(() => {}).list.attach({ render: (todos) => void todos[0]?.misspelt });`,
        otherwise: "The to-dos that `render` gets are `any`.",
      },
    ],
  },
] satisfies Rule[];
