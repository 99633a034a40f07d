import { UserPresenter } from "./user-presenter.ts";

/** A user as the public sees them. */
export class ProfilePresenter extends UserPresenter {
  readonly fields = ["handle", "displayName", "memberSince"] as const;

  get handle(): string {
    return this.user.username;
  }
}
