import { expect, test } from "vitest";
import { after, submitted } from "./proposals.ts";

test("isApproved is set once enough different users have approved", () => {
  const proposal = submitted();

  expect(after(proposal, ["approve", "ben"], ["approve", "ben"]).isApproved).toBe(false);
  expect(after(proposal, ["approve", "cleo"]).isApproved).toBe(true);
});
