import type { Call, Rule } from "@pattern-katas/lesson";

const passesOn = (fault: unknown): Call => ({
  label: "`attempt`",
  async run(code) {
    try {
      await code.attempt(() => {
        throw fault;
      });
      return false;
    } catch (error) {
      return error === fault;
    }
  },
});

export default [
  {
    name: "`attempt` catches only what `orThrow` threw, even if another exception looks like a failure.",
    why: "A fault that is returned as a failure is blamed on the user, and nobody is alerted.",
    evidence: [
      {
        holds: passesOn(Object.assign(new Error("No route to host."), { type: "system" })),
        otherwise: "`attempt` caught another library's error, which has a `type` too.",
      },
      { holds: passesOn("disk full"), otherwise: "`attempt` caught a string that was thrown." },
    ],
  },
] satisfies Rule[];
