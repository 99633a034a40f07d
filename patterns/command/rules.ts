import type { Call, Rule } from "@pattern-katas/lesson";

const create = { type: "create", id: "u1", name: "Ada" };

const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(new code.AdminConsole()).handle(create),
};
const execute: Call = {
  label: "the `execute` of a command from `commandFor`",
  run: (code, { watch }) => watch(new code.AdminConsole().commandFor(create)).execute(),
};
const executeAndUndo: Call = {
  label: "a command's `execute` and `undo`",
  run(code, { watch }) {
    const command = watch(new code.AdminConsole().commandFor(create));
    command.execute();
    command.undo();
  },
};
const run: Call = {
  label: "`runner.run`",
  run: (code, { watch }) => watch(new code.AdminConsole().runner).run({ execute() {}, undo() {} }),
};
const refusesByItself: Call = {
  label: "a create whose id is taken by the time it runs",
  run(code) {
    const admin = new code.AdminConsole();
    const command = admin.commandFor(create);
    admin.handle({ ...create, name: "Bo" });
    try {
      admin.runner.run(command);
      return false;
    } catch {
      return true;
    }
  },
};
const ASKS = /(case |==|!=)"(create|rename|delete)"|"name" in (this\.#?)?action\b/;
const ASKS_ITSELF = /this\.#?(kind|type) [=!]==? "|switch \(this\.#?(kind|type)\)/;

export default [
  {
    name: "`handle` runs the command from `commandFor`, and has no second copy of the actions.",
    why: "With two paths, an action that is queued or redone can differ from one that is handled.",
    evidence: [
      { call: handle, runs: execute },
      { written: /case "rename"/, what: "a branch for a rename", under: handle, atMost: 1 },
      {
        holds: refusesByItself,
        otherwise:
          "`handle` refuses an id that is taken, but a command from `commandFor` does not.",
      },
    ],
  },
  {
    name: "A command is chosen when it is built: `execute` and `undo` do not ask for the action's type.",
    why: "The old switch has only moved, so a new action still means an edit to code that all actions share.",
    evidence: [
      { written: ASKS, what: "a test of the action's type", under: executeAndUndo, atMost: 0 },
      {
        written: ASKS_ITSELF,
        what: "a test of the command's kind",
        under: executeAndUndo,
        atMost: 0,
      },
    ],
  },
  {
    name: "A command has a type, and not `any`.",
    why: "That type is all that Billing has to go on when they write their command.",
    evidence: [{ typed: run }],
  },
] satisfies Rule[];
