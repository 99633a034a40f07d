import type { Call, Rule } from "@pattern-katas/lesson";

const failTwice: Call = {
  label: "`run`",
  run: async (code) => {
    const first = new Error("unreadable");
    const file = {
      readFile: () => Promise.reject(first),
      close: () => Promise.reject(new Error("stuck")),
    };
    const error = await new code.JsonImporter({ save: async () => {} }, async () => file)
      .run()
      .catch((it: unknown) => it);
    return [error, error.cause, ...(error.errors ?? [])].includes(first);
  },
};

export default [
  {
    name: "An error from `close` does not hide the error before it.",
    why: "Whoever reads the log needs to know why the import failed.",
    evidence: [
      {
        holds: failTwice,
        otherwise: "The read failed, then `close` failed, and the first error was lost.",
      },
    ],
  },
] satisfies Rule[];
