import type { Call, Rule } from "@pattern-katas/lesson";
import { startApp } from "../../test/support/app.ts";

/** A line that is no command runs the controller, and none of the model. */
const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(startApp(code.createApp).app).handle("help"),
};

export default [
  {
    name: "`handle` draws nothing.",
    why: "The terminal has to follow the phone's changes in the same way as its own.",
    evidence: [{ written: /\.render\(/, what: "a call to `render`", in: handle, atMost: 0 }],
  },
] satisfies Rule[];
