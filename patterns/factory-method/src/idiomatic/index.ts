import { type Account, Admin, Guest, Member } from "../refactored/accounts.ts";
import type { QueueMail } from "../refactored/index.ts";

/** The factory method, with no class around it. */
export type CreateAccount = (email: string) => Account;

export function builtInTypes() {
  return new Map<string, CreateAccount>([
    ["admin", (email) => new Admin(email)],
    ["member", (email) => new Member(email)],
    ["guest", (email) => new Guest(email)],
  ]);
}

export function createWorkspace(queueMail: QueueMail) {
  const accounts = new Map<string, Account>();
  const types = builtInTypes();
  // Creating an account may use up a seat, so one whose welcome failed is kept for the retry.
  const unwelcomed = new Map<string, Account>();

  function register(type: string, create: CreateAccount): void {
    if (types.has(type)) throw new Error(`The type "${type}" is taken. Pick another name.`);
    types.set(type, create);
  }

  function onboard(type: string, address: string): Account {
    const create = types.get(type);
    if (!create) {
      const known = [...types.keys()].join(", ");
      throw new RangeError(`No account type "${type}". Choose from ${known}.`);
    }
    const email = address.trim().toLowerCase();
    if (!/^[^\s@]+@[^\s@]+$/.test(email)) {
      throw new RangeError(`"${address}" is not an e-mail address. Write it as name@host.`);
    }
    if (accounts.has(email)) throw new Error(`${email} has an account. Sign in instead.`);

    const attempt = `${email} ${type}`; // An address has no space, so keys cannot collide.
    const account = unwelcomed.get(attempt) ?? create(email);
    unwelcomed.delete(attempt);
    accounts.set(email, account);
    try {
      queueMail(email, account.welcome());
    } catch (error) {
      accounts.delete(email);
      unwelcomed.set(attempt, account);
      throw error;
    }
    return account;
  }

  return { register, onboard, accounts: () => [...accounts.values()] };
}
