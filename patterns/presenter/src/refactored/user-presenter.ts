import type { User } from "./user.ts";

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

/** Presenter: wraps a user, and holds the wording that every audience shares. */
export abstract class UserPresenter {
  /** All that this audience may see. */
  abstract readonly fields: readonly (keyof this)[];
  // A `protected` field would satisfy the type checker, but a spread or a log would still show it.
  readonly #user: User;

  constructor(user: User) {
    this.#user = user;
  }

  protected get user(): Readonly<User> {
    return this.#user;
  }

  get displayName(): string {
    const name = this.user.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : `@${this.user.username}`;
  }

  get memberSince(): string {
    return this.user.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON(): Record<string, unknown> {
    return Object.fromEntries(this.fields.map((name) => [name, this.#read(name)]));
  }

  #read(name: keyof this): unknown {
    const value = this[name];
    // JSON would leave out a method, and send a promise as {}.
    if (typeof value === "function" || isPromiseLike(value)) {
      throw new TypeError(`Make "${String(name)}" a getter that returns a plain value.`);
    }
    return value;
  }
}

function isPromiseLike(value: unknown): boolean {
  return (
    typeof value === "object" && value !== null && typeof Reflect.get(value, "then") === "function"
  );
}
