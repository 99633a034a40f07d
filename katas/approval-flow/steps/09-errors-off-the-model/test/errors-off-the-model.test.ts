import { describe, expect, test } from "vitest";
import { Review } from "../src/index.ts";
import { after, draft } from "./proposals.ts";

describe("errors belong to the review", () => {
  test("a proposal has no errors, even after a refusal", () => {
    expect("errors" in after(draft(), ["approve", "ben"])).toBe(false);
  });

  test("a review lists every objection to an action", () => {
    const review = after(new Review(draft()), ["approve", "ada"]);

    expect(review.errors.toSorted()).toEqual([
      "You cannot approve this proposal now.",
      "You cannot approve your own proposal.",
    ]);
  });
});
