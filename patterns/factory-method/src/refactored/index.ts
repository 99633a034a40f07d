export type { Account } from "./accounts.ts";
export { AdminOnboarding, GuestOnboarding, MemberOnboarding } from "./built-in.ts";
export { Onboarding, type QueueMail } from "./onboarding.ts";
export { Workspace } from "./workspace.ts";
