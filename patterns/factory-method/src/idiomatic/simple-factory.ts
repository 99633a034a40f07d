import { type Account, Admin, Guest, Member } from "../refactored/accounts.ts";

/** Simple factory: the only switch. The type checker requires a case for each type. */
export function accountFor(type: "admin" | "member" | "guest", email: string): Account {
  switch (type) {
    case "admin":
      return new Admin(email);
    case "member":
      return new Member(email);
    case "guest":
      return new Guest(email);
    default:
      throw new RangeError(
        `No account type "${String(type satisfies never)}". Choose from admin, member, guest.`,
      );
  }
}
