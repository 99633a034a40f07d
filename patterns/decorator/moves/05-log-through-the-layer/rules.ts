import type { Call, Rule } from "@pattern-katas/lesson";

const done = async () => {};
const bucket = { put: done, get: done, delete: done };
const noFlags: Call = {
  label: "`createStore(bucket).save()`",
  run: (code, { watch }) => watch(code.createStore(bucket)).save("a", "text"),
};
const withLog: Call = {
  label: "`createStore(bucket, { log }).save()`",
  run: (code, { watch }) => watch(code.createStore(bucket, { log() {} })).save("a", "text"),
};
const logging: Call = {
  label: "the code that `LoggingStore` logs with",
  run: (code, { spy }) =>
    new code.LoggingStore({ save: done, load: done, remove: done }, spy()).save("a", "text"),
};

export default [
  {
    name: "`createStore` logs through `LoggingStore`, and `BucketStore` logs nothing.",
    why: "A fix to the layer would not reach the callers who pass the flag.",
    evidence: [
      { call: withLog, runs: logging },
      { written: /"saved"/, what: "an entry for the log", under: noFlags, atMost: 0 },
    ],
  },
] satisfies Rule[];
