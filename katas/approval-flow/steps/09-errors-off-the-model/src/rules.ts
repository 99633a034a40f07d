import type { Approvable } from "./approvable.ts";
import { type Action, nextStatus } from "./transitions.ts";

/** Returns its objection to an action, or nothing. */
export type Rule = (proposal: Approvable, action: Action, user: string) => string | undefined;

const inTurn: Rule = ({ status }, action) =>
  nextStatus(status, action) ? undefined : `You cannot ${action} this proposal now.`;

const onceEach: Rule = ({ approvers }, action, user) =>
  action === "approve" && approvers.includes(user) ? "You have already approved." : undefined;

/** These put into words what the proposal would refuse anyway. */
export const flowRules: readonly Rule[] = [inTurn, onceEach];

const hasCostCentre: Rule = ({ details }, action) =>
  action === "submit" && !details.costCentre?.trim()
    ? "A proposal needs a cost centre."
    : undefined;

const notTheAuthor: Rule = ({ details }, action, user) =>
  action === "approve" && user === details.author
    ? "You cannot approve your own proposal."
    : undefined;

export const companyPolicy: readonly Rule[] = [hasCostCentre, notTheAuthor];
