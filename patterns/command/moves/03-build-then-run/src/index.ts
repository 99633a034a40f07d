export { type Action, AdminConsole } from "./admin-console.ts";
export type { Command } from "./command.ts";
export { Directory, type User } from "./directory.ts";
