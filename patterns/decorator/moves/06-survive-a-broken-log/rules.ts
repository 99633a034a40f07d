import type { Call, Rule } from "@pattern-katas/lesson";

const broken = new Error("The log is full.");
const log = () => {
  throw broken;
};

const saveWithBrokenLog: Call = {
  label: "`LoggingStore.save`",
  async run(code) {
    const saves = [async () => {}, () => Promise.reject(new Error("The store is down."))];
    const results = await Promise.allSettled(
      saves.map(async (save) => new code.LoggingStore({ save }, log).save("a", "text")),
    );
    return results.every((result) => result.status === "fulfilled" || result.reason !== broken);
  },
};

export default [
  {
    name: "A log that throws does not change the result of `save`.",
    why: "The caller would save a stored document again, or never see the store's own error.",
    evidence: [{ holds: saveWithBrokenLog, otherwise: "`save` failed with the error of the log." }],
  },
] satisfies Rule[];
