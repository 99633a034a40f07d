import { describe, expect, test } from "vitest";
import { Review } from "../src/index.ts";
import { draft, submitted } from "./proposals.ts";

describe("the importer", () => {
  test("the importer can replay a history that breaks today's policy", () => {
    const proposal = draft({ costCentre: undefined });

    expect(proposal.perform("submit", "ada")).toBe(true);
    expect(proposal.perform("approve", "ada")).toBe(true);
  });

  test("an imported proposal is held to the policy once it is on screen", () => {
    const review = new Review(submitted({ costCentre: undefined }));

    expect(review.perform("approve", "ada")).toBe(false);
    expect(review.perform("approve", "ben")).toBe(true);
  });

  test("skipPolicy is gone", () => {
    expect("skipPolicy" in draft()).toBe(false);
  });
});
