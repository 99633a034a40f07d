import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The old functions keep their checks, and each gets an audit",
    refusedBy: "The check and the audit are each written once, for all three methods.",
    edits: [
      {
        file: "index.ts",
        find: `  load(accountId: string): Promise<Account>;
}
`,
        replace: `  load(accountId: string): Promise<Account>;
  audit(entry: {
    user: string;
    accountId: string;
    method: keyof Account;
    args: number[];
    allowed: boolean;
  }): Promise<void>;
}
`,
      },
      {
        file: "index.ts",
        find: `export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  if (bank.roleOf(user, accountId) === undefined) {
`,
        replace: `export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  const allowed = bank.roleOf(user, accountId) !== undefined;
  await bank.audit({ user, accountId, method: "balance", args: [], allowed });
  if (bank.roleOf(user, accountId) === undefined) {
`,
      },
      {
        file: "index.ts",
        find: `export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
`,
        replace: `export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  const allowed = bank.roleOf(user, accountId) === "owner";
  await bank.audit({ user, accountId, method: "deposit", args: [cents], allowed });
  if (bank.roleOf(user, accountId) !== "owner") {
`,
      },
      {
        file: "index.ts",
        find: `export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
`,
        replace: `export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  const allowed = bank.roleOf(user, accountId) === "owner";
  await bank.audit({ user, accountId, method: "withdraw", args: [cents], allowed });
  if (bank.roleOf(user, accountId) !== "owner") {
`,
      },
      {
        file: "index.ts",
        append: `
export function openAccount(bank: Bank, user: string, accountId: string): Account {
  let loading: Promise<Account> | undefined;

  async function reach(method: keyof Account, ...args: number[]): Promise<Account> {
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
    await bank.audit({ user, accountId, method, args, allowed });
    if (!allowed) throw new Error(\`\${user} may not use \${method} on \${accountId}.\`);
    loading ??= bank.load(accountId).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return loading;
  }

  return {
    balance: async () => (await reach("balance")).balance(),
    deposit: async (cents) => (await reach("deposit", cents)).deposit(cents),
    withdraw: async (cents) => (await reach("withdraw", cents)).withdraw(cents),
  };
}
`,
      },
    ],
  },
  {
    title: "`openAccount` calls the old functions",
    refusedBy: "`showBalance`, `payIn` and `takeCash` use the account that `openAccount` returns.",
    edits: [
      {
        file: "index.ts",
        find: `  load(accountId: string): Promise<Account>;
}
`,
        replace: `  load(accountId: string): Promise<Account>;
  audit(entry: {
    user: string;
    accountId: string;
    method: keyof Account;
    args: number[];
    allowed: boolean;
  }): Promise<void>;
}
`,
      },
      {
        file: "index.ts",
        find: `export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  if (bank.roleOf(user, accountId) === undefined) {
`,
        replace: `export async function showBalance(bank: Bank, user: string, accountId: string): Promise<string> {
  const allowed = bank.roleOf(user, accountId) !== undefined;
  await bank.audit({ user, accountId, method: "balance", args: [], allowed });
  if (bank.roleOf(user, accountId) === undefined) {
`,
      },
      {
        file: "index.ts",
        find: `export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
`,
        replace: `export async function payIn(bank: Bank, user: string, accountId: string, cents: number) {
  const allowed = bank.roleOf(user, accountId) === "owner";
  await bank.audit({ user, accountId, method: "deposit", args: [cents], allowed });
  if (bank.roleOf(user, accountId) !== "owner") {
`,
      },
      {
        file: "index.ts",
        find: `export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  if (bank.roleOf(user, accountId) !== "owner") {
`,
        replace: `export async function takeCash(bank: Bank, user: string, accountId: string, cents: number) {
  const allowed = bank.roleOf(user, accountId) === "owner";
  await bank.audit({ user, accountId, method: "withdraw", args: [cents], allowed });
  if (bank.roleOf(user, accountId) !== "owner") {
`,
      },
      {
        file: "index.ts",
        append: `
export function openAccount(bank: Bank, user: string, accountId: string): Account {
  let loading: Promise<Account> | undefined;
  const load = () =>
    (loading ??= bank.load(accountId).catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
  const once = { ...bank, load };
  return {
    balance: async () => Number((await showBalance(once, user, accountId)).split(" ")[1]),
    deposit: async (cents) => void (await payIn(once, user, accountId, cents)),
    withdraw: async (cents) => void (await takeCash(once, user, accountId, cents)),
  };
}
`,
      },
    ],
  },
  {
    title: "The audit is shared, but each method checks the role itself",
    refusedBy: "The check and the audit are each written once, for all three methods.",
    from: "solution",
    edits: [
      {
        file: "access.ts",
        find: "readonly unknown[]) =>",
        replace: "readonly unknown[], allowed?: boolean) =>",
      },
      {
        file: "access.ts",
        find: `async (method, args) => {
    // Ask every time: a role can be taken away while the account is open.
    const role = bank.roleOf(user, accountId);
    const allowed = role === "owner" || (role === "viewer" && method === "balance");
`,
        replace: "async (method, args, allowed = false) => {\n",
      },
      {
        file: "access.ts",
        find: "(method, args) => {\n    const checked = check(method, args);",
        replace: "(...given) => {\n    const checked = check(...given);",
      },
      {
        file: "open-account.ts",
        find: 'import { GuardedAccount } from "./guarded-account.ts";\n',
        replace: "",
      },
      {
        file: "open-account.ts",
        find: "  return new GuardedAccount(lazy, accessCheck(bank, user, accountId));\n",
        replace: `  const record = accessCheck(bank, user, accountId);
  return {
    async balance() {
      await record("balance", [], bank.roleOf(user, accountId) !== undefined);
      return lazy.balance();
    },
    async deposit(cents) {
      await record("deposit", [cents], bank.roleOf(user, accountId) === "owner");
      return lazy.deposit(cents);
    },
    async withdraw(cents) {
      await record("withdraw", [cents], bank.roleOf(user, accountId) === "owner");
      return lazy.withdraw(cents);
    },
  };
`,
      },
    ],
  },
] satisfies Shortcut[];
