import type { Db } from "./database.ts";
import type { Passwords } from "./passwords.ts";

/** Tells a user that a balance has changed. Once sent, it cannot be taken back. */
export interface Notice {
  readonly userId: number;
  readonly accountId: number;
  readonly balance: number;
}

/** A plain object. It is copied with a spread, which would lose the methods of a class. */
export interface Deps {
  readonly db: Db;
  readonly passwords: Passwords;
  readonly notify: (notice: Notice) => unknown;
  /** Must not throw or reject: there is nowhere left to report that. */
  readonly reportError: (error: unknown) => void;
}

/** Never throws or waits: a client told that a booked entry had failed would send it again. */
export function sendNotice({ notify, reportError }: Deps, notice: Notice): void {
  new Promise((resolve) => resolve(notify(notice))).catch(reportError);
}
