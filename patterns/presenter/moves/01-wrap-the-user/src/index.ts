import type { User } from "./user.ts";

export { UserPresenter } from "./user-presenter.ts";
export * from "./user.ts";

/** The body of the public profile page's response. */
export function profileJson(user: User): string {
  return JSON.stringify(user);
}
