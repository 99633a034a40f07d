import * as naive from "./naive/index.ts";
import { AdminConsole, type Command, macro, type User } from "./refactored/index.ts";

const list = (users: User[]) => users.map(({ name }) => name).join(", ") || "nobody";

console.log("The naive console deletes Ada, and her name is gone for good:");
const old = new naive.AdminConsole();
old.handle({ type: "create", id: "u1", name: "Ada" });
old.handle({ type: "delete", id: "u1" });
console.log(`  ${list(old.users())}`);

// Written here, as Billing would. The console has never heard of seats.
let seats = 1;
const releaseSeat: Command = { execute: () => (seats -= 1), undo: () => (seats += 1) };

const admin = new AdminConsole();
const show = (step: string) =>
  console.log(`  ${step.padEnd(8)} ${list(admin.users())}, seats billed: ${seats}`);

console.log("\nThe refactored one queues a macro that deletes her and releases her seat:");
admin.handle({ type: "create", id: "u1", name: "Ada" });
admin.runner.enqueue(macro([admin.commandFor({ type: "delete", id: "u1" }), releaseSeat]));
show("queued");
admin.runner.runQueue();
show("run");
admin.runner.undo();
show("undone");
admin.runner.redo();
show("redone");
