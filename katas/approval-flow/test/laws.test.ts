import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Proposal, Review } from "../assembled/finished/src/index.ts";

const attempts = fc.array(
  fc.tuple(
    fc.constantFrom("submit", "approve", "approve", "approve", "reject", "revise"),
    fc.constantFrom("ada", "ben", "cleo", "dev"),
  ),
  { minLength: 10, maxLength: 40 },
);
const needed = fc.integer({ min: 1, max: 3 });
const options = { seed: 2, numRuns: 300 };

const propose = (approvalsNeeded) =>
  new Proposal({ author: "ada", costCentre: "R&D", approvalsNeeded });

describe("whatever users try, in whatever order", () => {
  test("a proposal is approved exactly when enough different users approved this submission", () => {
    const property = fc.property(needed, attempts, (approvalsNeeded, actions) => {
      const proposal = propose(approvalsNeeded);
      let accepted = [];
      for (const [action, user] of actions) {
        if (proposal.perform(action, user)) accepted.push({ action, user });
        if (accepted.at(-1)?.action === "revise") accepted = [];
        const users = accepted.filter((each) => each.action === "approve").map((each) => each.user);

        expect(accepted[0]?.action ?? "submit").toBe("submit");
        expect(new Set(users).size).toBe(users.length);
        expect(proposal.status === "approved").toBe(users.length === approvalsNeeded);
      }
    });

    fc.assert(property, options);
  });

  test("a review with no policy accepts what the bare proposal accepts", () => {
    const property = fc.property(needed, attempts, (approvalsNeeded, actions) => {
      const bare = propose(approvalsNeeded);
      const review = new Review(propose(approvalsNeeded), []);
      for (const [action, user] of actions) {
        expect(review.perform(action, user)).toBe(bare.perform(action, user));
      }
    });

    fc.assert(property, options);
  });

  test("a review accepts the actions it offered, and explains every one that it refuses", () => {
    const property = fc.property(needed, attempts, (approvalsNeeded, actions) => {
      const review = new Review(propose(approvalsNeeded));
      for (const [action, user] of actions) {
        const wasOffered = review.actionsFor(user).includes(action);

        expect(review.perform(action, user)).toBe(wasOffered);
        expect(review.errors.length === 0).toBe(wasOffered);
      }
    });

    fc.assert(property, options);
  });
});
