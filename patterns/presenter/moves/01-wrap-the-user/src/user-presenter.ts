import type { User } from "./user.ts";

/** Presenter: wraps a user, and holds the wording that every audience shares. */
export class UserPresenter {
  protected readonly user: User;

  constructor(user: User) {
    this.user = user;
  }
}
