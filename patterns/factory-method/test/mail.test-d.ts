import { createWorkspace } from "../src/idiomatic/index.ts";
import { Workspace } from "../src/refactored/index.ts";

declare function sendLater(to: string, text: string): Promise<void>;
const outbox: string[] = [];
const lastMail = new Map<string, string>();

export const accepted = [
  new Workspace(() => {}),
  new Workspace((to) => outbox.push(to)),
  new Workspace((to, text) => lastMail.set(to, text)),
];

// @ts-expect-error Nobody would await it, so a failed mail would look like a success.
export const withClasses = new Workspace(sendLater);
// @ts-expect-error The same holds without the classes.
export const withFunctions = createWorkspace(sendLater);
