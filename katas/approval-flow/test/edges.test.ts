// Promised of our code at every step. No brief asks for it, so a learner is not held to it.
import { describe, expect, test } from "vitest";
import { Proposal, Review } from "../assembled/finished/src/index.ts";

const steps = Object.entries(import.meta.glob("../assembled/[0-9]*/src/index.ts", { eager: true }));

/** Details as a database library might return them. */
class Row {
  get author() {
    return "ada";
  }

  get costCentre() {
    return "R&D";
  }

  get approvalsNeeded() {
    return 3;
  }
}

describe.each(steps.map(([path, step]) => [path.split("/")[2], step]))("%s", (_name, step) => {
  test("details given as getters still bar the author, and need every approval", () => {
    const proposal = new step.Proposal(new Row());
    const screen = step.Review ? new step.Review(proposal) : proposal;

    expect(screen.perform("submit", "ada")).toBe(true);
    expect(screen.perform("approve", "ada")).toBe(false);
    expect(["ben", "cleo", "dev", "eve"].map((user) => screen.perform("approve", user))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test("a cost centre of only spaces is no cost centre", () => {
    const proposal = new step.Proposal({ author: "ada", costCentre: " \t", approvalsNeeded: 1 });
    const screen = step.Review ? new step.Review(proposal) : proposal;

    expect(screen.perform("submit", "ada")).toBe(false);
    expect(screen.errors).toEqual(["A proposal needs a cost centre."]);
  });
});

describe("the finished flow", () => {
  test("a caller's own fields stay in the details, and none is added", () => {
    const details = { author: "ada", approvalsNeeded: 1, title: "A new kettle" };

    expect(new Proposal(details).details).toStrictEqual(details);
  });

  test("as JSON, a proposal keeps its status and approvers, and a review its errors too", () => {
    const details = { author: "ada", costCentre: "R&D", approvalsNeeded: 2 };
    const proposal = new Proposal(details);
    const review = new Review(proposal);
    review.perform("submit", "ada");
    review.perform("approve", "ben");
    review.perform("approve", "ben");
    const saved = { details, status: "submitted", approvers: ["ben"] };

    expect(JSON.parse(JSON.stringify(proposal))).toEqual(saved);
    expect(JSON.parse(JSON.stringify(review))).toEqual({
      ...saved,
      errors: ["You have already approved."],
    });
  });

  test("an onChange that throws reaches the caller, and the move stands", () => {
    const proposal = new Proposal(new Row());
    proposal.onChange = () => {
      throw new Error("The mail server is down.");
    };

    expect(() => new Review(proposal).perform("submit", "ada")).toThrow("mail server");
    expect(proposal.status).toBe("submitted");
  });

  test("a review of a review cannot bypass the inner policy", () => {
    const onlyCleo = (_proposal, _action, user) => (user === "cleo" ? undefined : "Cleo only.");
    const inner = new Review(new Proposal(new Row()), [onlyCleo]);
    const outer = new Review(inner, []);

    expect(outer.perform("submit", "ada")).toBe(false);
    expect(inner.errors).toEqual(["Cleo only."]);
    expect(outer.status).toBe("draft");
  });
});
