import * as finished from "./assembled/finished/src/index.ts";

const { companyPolicy, Proposal, Review } = finished;

const budgetHoldersOnly: finished.Rule = (_proposal, action, user) =>
  action === "approve" && user !== "Cleo" ? "Only a budget holder may approve." : undefined;

const proposal = new Proposal({ author: "Ada", costCentre: "R&D", approvalsNeeded: 2 });
const office = new Review(proposal);
const finance = new Review(proposal, [...companyPolicy, budgetHoldersOnly]);

function show(review: finished.Review, user: string, action: finished.Action): void {
  const outcome = review.perform(action, user)
    ? `${review.status}, ${review.approvers.length} of ${review.details.approvalsNeeded} approvals`
    : `refused. ${review.errors.join(" ")}`;
  console.log(`  ${user} tries to ${action}: ${outcome}`);
}

console.log("Under the company's policy:");
show(office, "Ben", "approve");
show(office, "Ada", "submit");
show(office, "Ada", "approve");
show(office, "Ben", "approve");
show(office, "Ben", "approve");

console.log("\nThe same proposal, in finance's review:");
console.log(`  errors so far: ${finance.errors.length}`);
console.log(`  Cleo's buttons: ${finance.actionsFor("Cleo").join(", ")}`);
show(finance, "Dev", "approve");
show(finance, "Cleo", "approve");
