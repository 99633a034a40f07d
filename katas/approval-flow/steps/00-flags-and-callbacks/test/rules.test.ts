import { describe, expect, test } from "vitest";
import { approved, draft, rejected, submitted } from "./proposals.ts";

describe("the rules of approval", () => {
  test("a proposal cannot be approved or rejected before it is submitted", () => {
    const proposal = draft();

    expect(proposal.perform("approve", "ben")).toBe(false);
    expect(proposal.perform("reject", "ben")).toBe(false);
    expect(proposal.approvers).toEqual([]);
  });

  test("a proposal is submitted only once", () => {
    const proposal = draft();

    expect(proposal.perform("submit", "ada")).toBe(true);
    expect(proposal.perform("submit", "ada")).toBe(false);
  });

  test("one user cannot approve twice", () => {
    const proposal = submitted();

    expect(proposal.perform("approve", "ben")).toBe(true);
    expect(proposal.perform("approve", "ben")).toBe(false);
    expect(proposal.approvers).toEqual(["ben"]);
  });

  test("a decided proposal cannot be submitted, approved or rejected", () => {
    for (const action of ["submit", "approve", "reject"]) {
      expect(approved().perform(action, "dev"), `${action} when approved`).toBe(false);
      expect(rejected().perform(action, "dev"), `${action} when rejected`).toBe(false);
    }
  });

  test("a proposal needs a whole number of approvals, and at least one", () => {
    for (const approvalsNeeded of [0, 1.5, Number.NaN]) {
      expect(() => draft({ approvalsNeeded })).toThrow(RangeError);
    }
  });
});
