import { UserPresenter } from "./user-presenter.ts";

export interface UserRow {
  readonly username: string;
  readonly fullName: string | null;
  readonly email: string;
  readonly passwordHash: string;
  readonly joinedAt: Date;
}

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

  toJSON() {
    const { displayName, memberSince } = new UserPresenter(this);
    return { handle: this.username, displayName, memberSince };
  }
}
