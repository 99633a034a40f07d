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
const refusesByItself: Call = {
  label: "a create whose id is taken by the time it runs",
  run(code) {
    const admin = new code.AdminConsole();
    const command = admin.commandFor(create);
    admin.handle({ ...create, name: "Bo" });
    try {
      command.execute();
      return false;
    } catch {
      return true;
    }
  },
};
const ASKS = /(case |==|!=)"(create|rename|delete)"|"name" in (this\.#?)?action\b/;

export default [
  {
    name: "`commandFor` chooses the command, and `handle` only runs it.",
    why: "A queue needs a command that is built now and run later.",
    evidence: [
      { call: handle, runs: execute },
      { written: ASKS, what: "a test of the action's type", under: execute, atMost: 0 },
      {
        holds: refusesByItself,
        otherwise:
          "`handle` refuses an id that is taken, but a command from `commandFor` does not.",
      },
    ],
  },
] satisfies Rule[];
