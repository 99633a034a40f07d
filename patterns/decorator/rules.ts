import type { Call, Rule } from "@pattern-katas/lesson";

const done = async () => {};
const bucket = { put: done, get: done, delete: done };
const store = { save: done, load: done, remove: done };
const timer = (record) => ({ now: () => 0, record });

const withFlags = (label: string, flags: object): Call => ({
  label: `\`createStore(bucket${label}).save()\``,
  run: (code, { watch }) => watch(code.createStore(bucket, flags)).save("a", "text"),
});
const everyFlag = withFlags(", flags", { validate: true, log() {}, timer: timer(() => {}) });
const noFlags = withFlags("", {});

const logging: Call = {
  label: "the code that `LoggingStore` logs with",
  run: (code, { spy }) => new code.LoggingStore(store, spy()).save("a", "text"),
};
const timing: Call = {
  label: "the code that `TimingStore` times with",
  run: (code, { spy }) => new code.TimingStore(store, timer(spy())).save("a", "text"),
};
const logOnly: Call = {
  label: "`LoggingStore.save`",
  run: (code, { watch }) => watch(new code.LoggingStore(store, () => {})).save("a", "text"),
};
const wrap: Call = {
  label: "`new LoggingStore(store, log)`",
  run: (code) => new code.LoggingStore(store, () => {}),
};

export default [
  {
    name: "`createStore` builds its store from the three layers, so each extra is written once.",
    why: "A fix to a layer would not reach the callers who pass flags.",
    evidence: [
      { call: everyFlag, runs: logging },
      { call: everyFlag, runs: timing },
      { written: /is blank/, what: "the check for a blank document", atMost: 1 },
    ],
  },
  {
    name: "Each extra is in its own layer, and a store with no flags runs none of their code.",
    why: "While the extras share one `save`, each new one means an edit to it.",
    evidence: [
      { call: noFlags, skips: logging },
      { call: noFlags, skips: timing },
      { written: /is blank/, what: "the check for a blank document", under: noFlags, atMost: 0 },
      { written: /is blank/, what: "the check for a blank document", under: logOnly, atMost: 0 },
    ],
  },
  {
    name: "A store has a type, and not `any`.",
    why: "Layers stack in any order only because each takes and gives that one type.",
    evidence: [{ typed: wrap }],
  },
] satisfies Rule[];
