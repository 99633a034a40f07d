import { describe, expect, test } from "vitest";
import { after, draft, submitted } from "./proposals.ts";
import { screenFor } from "./screen.ts";

describe("what a user sees", () => {
  test("the screen says when an action is out of turn", () => {
    const screen = screenFor(draft());

    expect(screen.perform("approve", "ben")).toBe(false);
    expect(screen.errors).toEqual(["You cannot approve this proposal now."]);
  });

  test("the screen says when a user has already approved", () => {
    const screen = screenFor(after(submitted(), ["approve", "ben"]));

    expect(screen.perform("approve", "ben")).toBe(false);
    expect(screen.errors).toEqual(["You have already approved."]);
  });

  test("the screen refuses to submit a proposal with no cost centre", () => {
    const screen = screenFor(draft({ costCentre: "" }));

    expect(screen.perform("submit", "ada")).toBe(false);
    expect(screen.errors).toEqual(["A proposal needs a cost centre."]);
  });

  test("the screen refuses an author's own approval, and does not count it", () => {
    const proposal = submitted();
    const screen = screenFor(proposal);

    expect(screen.perform("approve", "ada")).toBe(false);
    expect(screen.errors).toEqual(["You cannot approve your own proposal."]);
    expect(proposal.approvers).toEqual([]);
  });

  test("an action that succeeds clears the screen's errors", () => {
    const screen = after(screenFor(draft()), ["approve", "ben"]);

    expect(screen.perform("submit", "ada")).toBe(true);
    expect(screen.errors).toEqual([]);
  });
});
