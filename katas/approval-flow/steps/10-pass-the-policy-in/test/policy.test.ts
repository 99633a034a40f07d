import { describe, expect, test } from "vitest";
import { companyPolicy, Review } from "../src/index.ts";
import { after, draft, submitted } from "./proposals.ts";

const budgetHoldersOnly = ({ details }, action, user) =>
  action === "approve" && user !== "cleo"
    ? `${user} cannot sign for ${details.costCentre}.`
    : undefined;

describe("a policy of the caller's choice", () => {
  test("finance's rule applies in finance's review, and in no other", () => {
    const proposal = submitted();
    const finance = new Review(proposal, [...companyPolicy, budgetHoldersOnly]);

    expect(finance.perform("approve", "ben")).toBe(false);
    expect(finance.errors).toEqual(["ben cannot sign for R&D."]);
    expect(new Review(proposal).perform("approve", "ben")).toBe(true);
    expect(finance.perform("approve", "cleo")).toBe(true);
  });

  test("a policy that is passed in replaces the company's", () => {
    expect(new Review(submitted(), companyPolicy).perform("approve", "ada")).toBe(false);
    expect(new Review(submitted(), []).perform("approve", "ada")).toBe(true);
  });

  test("a review explains the proposal's own refusals under any policy", () => {
    const review = new Review(draft(), []);

    after(review, ["approve", "ben"]);
    expect(review.errors).toEqual(["You cannot approve this proposal now."]);

    after(review, ["submit", "ada"], ["approve", "ben"], ["approve", "ben"]);
    expect(review.errors).toEqual(["You have already approved."]);
  });
});
