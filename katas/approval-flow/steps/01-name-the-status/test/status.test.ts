import { describe, expect, test } from "vitest";
import { after, draft, rejected, submitted } from "./proposals.ts";

describe("status", () => {
  test("the status is draft until the proposal is submitted", () => {
    expect(after(draft(), ["approve", "ben"]).status).toBe("draft");
    expect(submitted().status).toBe("submitted");
  });

  test("the status is approved only once enough different users have approved", () => {
    const proposal = submitted({ approvalsNeeded: 3 });

    after(proposal, ["approve", "ben"], ["approve", "cleo"], ["approve", "ben"]);
    expect(proposal.status).toBe("submitted");

    after(proposal, ["approve", "dev"]);
    expect(proposal.status).toBe("approved");
  });

  test("the status is rejected after one rejection, whoever had approved", () => {
    expect(rejected().status).toBe("rejected");
  });
});
