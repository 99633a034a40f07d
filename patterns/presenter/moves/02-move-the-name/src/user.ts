import { UserPresenter } from "./user-presenter.ts";

export interface UserRow {
  readonly username: string;
  readonly fullName: string | null;
  readonly email: string;
  readonly passwordHash: string;
  readonly joinedAt: Date;
}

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

  get memberSince(): string {
    return this.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON() {
    const { displayName } = new UserPresenter(this);
    return { handle: this.username, displayName, memberSince: this.memberSince };
  }
}
