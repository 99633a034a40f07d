import { describe, expect, test } from "vitest";
import { Review } from "../src/index.ts";
import { after, approved, draft, rejected, submitted } from "./proposals.ts";

describe("actionsFor", () => {
  test("actionsFor offers the moves that the status allows", () => {
    const offered = (proposal) => new Review(proposal).actionsFor("dev").toSorted();

    expect(offered(draft())).toEqual(["submit"]);
    expect(offered(submitted())).toEqual(["approve", "reject"]);
    expect(offered(approved())).toEqual([]);
    expect(offered(rejected())).toEqual(["revise"]);
  });

  test("actionsFor leaves out what this user may not do under this review's policy", () => {
    const proposal = after(submitted(), ["approve", "ben"]);
    const frozen = () => "Spending is frozen.";

    expect(new Review(proposal).actionsFor("ada")).toEqual(["reject"]);
    expect(new Review(proposal).actionsFor("ben")).toEqual(["reject"]);
    expect(new Review(proposal, [frozen]).actionsFor("cleo")).toEqual([]);
  });

  test("asking for the actions leaves the proposal and the errors as they were", () => {
    const review = after(new Review(submitted()), ["approve", "ada"]);

    review.actionsFor("ben");

    expect(review.errors).toEqual(["You cannot approve your own proposal."]);
    expect([review.status, review.approvers]).toEqual(["submitted", []]);
  });
});
