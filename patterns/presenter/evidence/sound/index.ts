export interface UserRow {
  readonly username: string;
  readonly fullName: string | null;
  readonly email: string;
  readonly passwordHash: string;
  readonly joinedAt: Date;
}

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

export class User {
  readonly username: string;
  readonly joinedAt: Date;
  fullName: string | null;
  email: string;
  passwordHash: string;
  failedSignIns = 0;

  constructor(row: UserRow) {
    this.username = row.username;
    this.joinedAt = row.joinedAt;
    this.fullName = row.fullName;
    this.email = row.email;
    this.passwordHash = row.passwordHash;
  }

  get isLocked(): boolean {
    return this.failedSignIns >= 5;
  }
}

export class UserPresenter {
  readonly #user: User;
  fields: readonly string[] = [];

  constructor(user: User) {
    this.#user = user;
  }

  protected get user(): User {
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
    return Object.fromEntries(this.fields.map((field) => [field, Reflect.get(this, field)]));
  }
}

class PublicProfile extends UserPresenter {
  override fields = ["handle", "displayName", "memberSince"];

  get handle(): string {
    return this.user.username;
  }
}

/** The body of the public profile page's response. */
export function profileJson(user: User): string {
  return JSON.stringify(new PublicProfile(user));
}
