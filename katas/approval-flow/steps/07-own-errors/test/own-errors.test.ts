import { describe, expect, test } from "vitest";
import { Review } from "../src/index.ts";
import { after, submitted } from "./proposals.ts";

describe("each review's errors", () => {
  test("one user's error does not appear in another's review", () => {
    const proposal = submitted();
    const openedBefore = new Review(proposal);

    after(new Review(proposal), ["approve", "ben"], ["approve", "ben"]);

    expect(openedBefore.errors).toEqual([]);
    expect(new Review(proposal).errors).toEqual([]);
  });

  test("one user's success does not wipe another's error", () => {
    const proposal = submitted();
    const bens = after(new Review(proposal), ["approve", "ben"], ["approve", "ben"]);

    new Review(proposal).perform("approve", "cleo");

    expect(bens.errors).toEqual(["You have already approved."]);
  });
});
