import { Proposal } from "../src/index.ts";

/** Ada's proposal, which needs two approvals. */
export function draft(details = {}) {
  return new Proposal({ author: "ada", costCentre: "R&D", approvalsNeeded: 2, ...details });
}

export const submitted = (details = {}) => after(draft(details), ["submit", "ada"]);
export const approved = () => after(submitted(), ["approve", "ben"], ["approve", "cleo"]);
export const rejected = () => after(submitted(), ["approve", "ben"], ["reject", "cleo"]);

export function after(proposal, ...actions) {
  for (const [action, user] of actions) proposal.perform(action, user);
  return proposal;
}
