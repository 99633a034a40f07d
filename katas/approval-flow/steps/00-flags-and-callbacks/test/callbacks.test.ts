import { expect, test } from "vitest";
import { after, draft } from "./proposals.ts";

test("each callback fires once, when its stage is reached", () => {
  const heard = [];
  const [first, second] = [draft(), draft()];
  first.onSubmitted = () => heard.push("submitted");
  first.onApproved = () => heard.push("approved");
  second.onRejected = () => heard.push("rejected");

  after(first, ["submit", "ada"], ["approve", "ben"], ["approve", "cleo"]);
  after(second, ["submit", "ada"], ["reject", "ben"], ["reject", "cleo"]);

  expect(heard).toEqual(["submitted", "approved", "rejected"]);
});
