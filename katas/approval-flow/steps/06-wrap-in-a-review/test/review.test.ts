import { describe, expect, test } from "vitest";
import { Review } from "../src/index.ts";
import { after, draft } from "./proposals.ts";

describe("Review", () => {
  test("an action performed on a review happens to the proposal", () => {
    const proposal = draft();

    expect(new Review(proposal).perform("submit", "ada")).toBe(true);
    expect(proposal.status).toBe("submitted");
  });

  test("a review shows what others have done to the proposal since it was opened", () => {
    const proposal = draft();
    const review = new Review(proposal);

    after(proposal, ["submit", "ada"], ["approve", "ben"]);

    expect(review.status).toBe("submitted");
    expect(review.approvers).toEqual(["ben"]);
    expect(review.details.author).toBe("ada");
  });
});
