import type { User } from "./user.ts";

const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

/** Presenter: wraps a user, and holds the wording that every audience shares. */
export abstract class UserPresenter {
  /** All that this audience may see. */
  abstract readonly fields: readonly (keyof this)[];
  // A `protected` field would do for the compiler, but a spread or a log would still show it.
  readonly #user: User;

  constructor(user: User) {
    this.#user = user;
  }

  protected get user(): Readonly<User> {
    return this.#user;
  }

  get displayName(): string {
    return this.user.fullName?.trim() || `@${this.user.username}`;
  }

  get memberSince(): string {
    return this.user.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON(): Record<string, unknown> {
    return Object.fromEntries(this.fields.map((name) => [name, this[name]]));
  }
}
