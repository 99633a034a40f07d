import { describe, expect, test } from "vitest";
import { nextStatus } from "../src/index.ts";
import { submitted } from "./proposals.ts";

describe("nextStatus", () => {
  test("nextStatus says where submit, approve and reject lead from each status", () => {
    const from = (status) => ["submit", "approve", "reject"].map((a) => nextStatus(status, a));

    expect(from("draft")).toEqual(["submitted", undefined, undefined]);
    expect(from("submitted")).toEqual([undefined, "approved", "rejected"]);
    expect(from("approved")).toEqual([undefined, undefined, undefined]);
    expect(from("rejected")).toEqual([undefined, undefined, undefined]);
  });

  test("nextStatus finds no move for an unknown action, even one that every object has", () => {
    expect(nextStatus("submitted", "escalate")).toBe(undefined);
    expect(nextStatus("submitted", "constructor")).toBe(undefined);
  });

  test("a proposal refuses an action that is not in the table", () => {
    const proposal = submitted();

    expect(proposal.perform("escalate", "ben")).toBe(false);
    expect(proposal.status).toBe("submitted");
  });
});
