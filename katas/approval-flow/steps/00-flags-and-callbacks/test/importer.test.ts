import { expect, test } from "vitest";
import { draft } from "./proposals.ts";

test("the importer can replay a history that breaks today's policy", () => {
  const proposal = draft({ costCentre: undefined });
  proposal.skipPolicy = true;

  expect(proposal.perform("submit", "ada")).toBe(true);
  expect(proposal.perform("approve", "ada")).toBe(true);
});
