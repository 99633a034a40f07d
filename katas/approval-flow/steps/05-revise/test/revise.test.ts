import { describe, expect, test } from "vitest";
import { nextStatus } from "../src/index.ts";
import { after, approved, draft, rejected, submitted } from "./proposals.ts";

describe("revise", () => {
  test("revise takes a rejected proposal back to draft, and onChange hears of it", () => {
    const heard = [];
    const proposal = rejected();
    proposal.onChange = (status) => heard.push(status);

    expect(nextStatus("rejected", "revise")).toBe("draft");
    expect(proposal.perform("revise", "ada")).toBe(true);
    expect(heard).toEqual(["draft"]);
  });

  test("only a rejected proposal can be revised, and a refusal keeps the approvals", () => {
    const waiting = after(submitted(), ["approve", "ben"]);

    for (const proposal of [draft(), waiting, approved()]) {
      expect(proposal.perform("revise", "ada"), proposal.status).toBe(false);
    }
    expect(waiting.approvers).toEqual(["ben"]);
  });

  test("a revised proposal needs all its approvals again", () => {
    const proposal = after(rejected(), ["revise", "ada"], ["submit", "ada"], ["approve", "cleo"]);

    expect(proposal.approvers).toEqual(["cleo"]);
    expect(proposal.status).toBe("submitted");
  });
});
