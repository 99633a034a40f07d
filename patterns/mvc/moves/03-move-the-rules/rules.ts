import type { Call, Rule } from "@pattern-katas/lesson";
import { startApp } from "../../test/support/app.ts";

/** A line that is no command runs the controller, and none of the model. */
const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(startApp(code.createApp).app).handle("help"),
};
const refuses: Call = {
  label: "`list.add`",
  run: (code) => {
    const { list } = startApp(code.createApp).app;
    try {
      list.add(" ");
      return false;
    } catch (error) {
      return error instanceof Error && error.message === "A to-do needs a title.";
    }
  },
};

export default [
  {
    name: "The list refuses a bad change, and `handle` only passes the message on.",
    why: "A rule in `handle` does not apply to the phone.",
    evidence: [
      {
        holds: refuses,
        otherwise: '`list.add(" ")` did not throw an error with today\'s message.',
      },
      {
        written: /needs a title|There is no to-do/,
        what: "one of the list's rules",
        under: handle,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
