import type { Call, Rule } from "@pattern-katas/lesson";

const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 1 };

/** Ben uses one review. Then he is refused for another reason, in a second review. */
const keepsErrorsAfter = (action: string): Call => ({
  label: "`errors`",
  run(code, { watch }) {
    const proposal = new code.Proposal(details);
    const review = new code.Review(proposal);
    review.perform(action, "ben");
    const before = review.errors.join();
    new code.Review(proposal).perform("revise", "ben");
    return watch(review).errors.join() === before;
  },
});
const otherwise = "A review's `errors` changed when the same user was refused in another review.";

export default [
  {
    name: "Each review keeps its own errors, even when one user has two reviews open.",
    why: "An error is about one click on one screen, so the review is the place to store it.",
    evidence: [
      { holds: keepsErrorsAfter("submit"), otherwise },
      { holds: keepsErrorsAfter("approve"), otherwise },
    ],
  },
] satisfies Rule[];
