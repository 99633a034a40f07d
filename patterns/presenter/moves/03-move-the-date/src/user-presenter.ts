import type { User } from "./user.ts";

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

/** Presenter: wraps a user, and holds the wording that every audience shares. */
export class UserPresenter {
  protected readonly user: User;

  constructor(user: User) {
    this.user = user;
  }

  get displayName(): string {
    const name = this.user.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : `@${this.user.username}`;
  }

  get memberSince(): string {
    return this.user.joinedAt.toLocaleDateString("en-GB", MONTH);
  }
}
