import type { Call, Rule } from "@pattern-katas/lesson";
import { startApp } from "../../test/support/app.ts";

/** A line that is no command runs the controller, and none of the model. */
const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(startApp(code.createApp).app).handle("help"),
};

export default [
  {
    name: "`handle` does not make the rows itself.",
    why: "The list will have to be drawn when nobody has typed anything.",
    evidence: [
      { written: /Nothing to do|\? "x"/, what: "the drawing", in: handle, atMost: 0 },
      { written: /Nothing to do\./, what: "the text for an empty list", atMost: 1 },
    ],
  },
] satisfies Rule[];
