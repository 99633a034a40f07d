import type { Call, Rule } from "@pattern-katas/lesson";

const done = async () => {};
const bucket = { put: done, get: done, delete: done };
const noFlags: Call = {
  label: "`createStore(bucket).save()`",
  run: (code, { watch }) => watch(code.createStore(bucket)).save("a", "text"),
};

export default [
  {
    name: "Validation is in `ValidatingStore`, and a store with no flags has none.",
    why: "Inside `save`, the check cannot change its place in the order.",
    evidence: [
      { exports: "ValidatingStore" },
      { written: /is blank/, what: "the check for a blank document", under: noFlags, atMost: 0 },
    ],
  },
] satisfies Rule[];
