import { UserPresenter } from "./user-presenter.ts";

/** A user as the public sees them. */
export class ProfilePresenter extends UserPresenter {
  get handle(): string {
    return this.user.username;
  }

  toJSON() {
    return { handle: this.handle, displayName: this.displayName, memberSince: this.memberSince };
  }
}
