import type { Approvable } from "./approvable.ts";
import type { Action } from "./transitions.ts";

/** Returns its objection to an action, or nothing. */
export type Rule = (proposal: Approvable, action: Action, user: string) => string | undefined;

const hasCostCentre: Rule = ({ details }, action) =>
  action === "submit" && !details.costCentre?.trim()
    ? "A proposal needs a cost centre."
    : undefined;

const notTheAuthor: Rule = ({ details }, action, user) =>
  action === "approve" && user === details.author
    ? "You cannot approve your own proposal."
    : undefined;

export const companyPolicy: readonly Rule[] = [hasCostCentre, notTheAuthor];
