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
const ASKS = /(case |==|!=)"(create|rename|delete)"/;

export default [
  {
    name: "`commandFor` chooses the command, and `handle` only runs it.",
    why: "A queue needs a command that is built now and run later.",
    evidence: [
      { call: handle, runs: execute },
      { written: ASKS, what: "a test of the action's type", under: execute, atMost: 0 },
    ],
  },
] satisfies Rule[];
