import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Pass the policy in",
  reason: "The second reward: finance gets its own rule, and neither class mentions finance.",
  hints: [
    "Two of the review's four checks are a matter of choice, and two are not.",
    "Give each check the shape of a rule. Take the optional ones as a constructor parameter with a default, and always add the other two.",
    "`constructor(proposal: Approvable, policy: readonly Rule[] = companyPolicy)` sets `this.#rules = [...flowRules, ...policy]`.",
  ],
  traps: [
    {
      title: "A policy replaces every rule",
      problem:
        "The proposal still refuses an action that is out of turn, but finance's screen cannot say why.",
      caughtBy: "a review explains the proposal's own refusals under any policy",
      edits: [
        {
          file: "review.ts",
          find: "= companyPolicy",
          replace: "= [...flowRules, ...companyPolicy]",
        },
        { file: "review.ts", find: "[...flowRules, ...policy]", replace: "policy" },
      ],
    },
  ],
} satisfies KataStep;
