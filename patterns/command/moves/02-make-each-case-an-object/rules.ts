import type { Call, Rule } from "@pattern-katas/lesson";

const create = { type: "create", id: "u1", name: "Ada" };

const handle: Call = {
  label: "`handle`",
  run: (code, { watch }) => watch(new code.AdminConsole()).handle(create),
};

export default [
  {
    name: "`handle` makes each change through a command's `execute`.",
    why: "A direct call leaves nothing that could be queued or undone.",
    evidence: [{ written: /\bexecute\b/, what: "a call of `execute`", under: handle, atLeast: 1 }],
  },
] satisfies Rule[];
