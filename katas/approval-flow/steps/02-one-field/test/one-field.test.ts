import { describe, expect, test } from "vitest";
import { approved, draft } from "./proposals.ts";

describe("one field", () => {
  test("the three flags are gone", () => {
    const proposal = approved();
    const flags = ["isSubmitted", "isApproved", "isRejected"];

    expect(flags.filter((flag) => flag in proposal)).toEqual([]);
  });

  test("the status cannot be assigned from outside", () => {
    const proposal = draft();

    Reflect.set(proposal, "status", "approved");

    expect(proposal.status).toBe("draft");
  });
});
