import { ProfilePresenter } from "./profile-presenter.ts";
import type { User } from "./user.ts";

export { UserPresenter } from "./user-presenter.ts";
export { User, type UserRow } from "./user.ts";
export { ProfilePresenter };

/** The body of the public profile page's response. */
export function profileJson(user: User): string {
  return JSON.stringify(new ProfilePresenter(user));
}
