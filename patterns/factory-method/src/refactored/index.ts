export type { Account } from "./accounts.ts";
export { Onboarding, type QueueMail } from "./onboarding.ts";
export { Workspace } from "./workspace.ts";
