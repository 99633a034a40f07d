import type { Call, Rule } from "@pattern-katas/lesson";
import { startApp } from "../../test/support/app.ts";

/** A line that is no command runs the controller, and none of the model. */
const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(startApp(code.createApp).app).handle("help"),
};
const changes: Call = {
  label: "`list`",
  run: (code) => {
    const { app, screen } = startApp(code.createApp, "add Milk");
    app.list?.add("Rent");
    app.list?.complete(2);
    app.list?.remove(1);
    app.handle("add Bins");
    return screen() === "2. [x] Rent\n3. [ ] Bins";
  },
};

export default [
  {
    name: "Every change goes through `list`.",
    why: "The phone and the keyboard have to change the same to-dos.",
    evidence: [
      {
        holds: changes,
        otherwise:
          "What `list.add`, `complete` and `remove` did was missing from the next drawing.",
      },
      {
        written: /\.done = |\bdone: (true|false)|nextId\+\+/,
        what: "a change to a to-do",
        in: handle,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
