import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

const holdsBothRules: Call = {
  label: "`companyPolicy`",
  run(code, { watch }) {
    const proposal = new code.Proposal({ ...details, costCentre: "" });
    const review = new code.Review(proposal, [...code.companyPolicy]);
    if (watch(review).perform("submit", "ada")) return false;
    proposal.perform("submit", "ada");
    return !review.perform("approve", "ada");
  },
};
const byDefault: Call = {
  label: "A review that was passed no policy",
  run(code, { watch }) {
    const review = watch(new code.Review(new code.Proposal(details)));
    review.perform("submit", "ada");
    review.perform("approve", "ben");
  },
};
const companyRule = (index: number): Call => ({
  label: "the rules in `companyPolicy`",
  run(code, { watch }) {
    const proposal = new code.Proposal(details);
    watch(code.companyPolicy).at(index)?.(proposal, "submit", "ada");
  },
});

export default [
  {
    name: "`companyPolicy` holds the two company rules, and a review with no policy runs them.",
    why: "Finance builds on `companyPolicy`, so it must be the same rules that everyone else gets.",
    evidence: [
      {
        holds: holdsBothRules,
        otherwise:
          "A review that was passed `[...companyPolicy]` allowed what the company forbids.",
      },
      { call: byDefault, runs: companyRule(0) },
      { call: byDefault, runs: companyRule(-1) },
    ],
  },
  {
    name: "Each of the company's two checks is written once.",
    why: "With a second copy, the next reader cannot tell which one is in force.",
    evidence: [
      {
        written: /A proposal needs a cost centre/,
        what: "the message about the cost centre",
        atMost: 1,
      },
      { written: /You cannot approve your own/, what: "the message to the author", atMost: 1 },
    ],
  },
] satisfies Rule[];
