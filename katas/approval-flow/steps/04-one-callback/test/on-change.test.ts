import { describe, expect, test } from "vitest";
import { after, draft, submitted } from "./proposals.ts";

describe("onChange", () => {
  test("onChange hears each new status, and nothing of a first approval or a refusal", () => {
    const heard = [];
    const proposal = draft();
    proposal.onChange = (status) => heard.push(status);

    after(proposal, ["submit", "ada"], ["approve", "ben"], ["approve", "ben"], ["approve", "cleo"]);

    expect(heard).toEqual(["submitted", "approved"]);
  });

  test("onChange finds the proposal already in its new status", () => {
    const found = [];
    const proposal = submitted();
    proposal.onChange = () => found.push(proposal.status);

    proposal.perform("reject", "ben");

    expect(found).toEqual(["rejected"]);
  });
});
