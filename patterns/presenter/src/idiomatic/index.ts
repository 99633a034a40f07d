import type { User } from "../refactored/user.ts";
import { present } from "./present.ts";

export { present };

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

export const displayName = (user: User) => {
  const name = user.fullName?.trim() ?? "";
  return VISIBLE.test(name) ? name : `@${user.username}`;
};
export const memberSince = (user: User) => user.joinedAt.toLocaleDateString("en-GB", MONTH);

export function profile(user: User) {
  return present(user, { handle: "username", displayName, memberSince });
}

export function profileJson(user: User): string {
  return JSON.stringify(profile(user));
}
