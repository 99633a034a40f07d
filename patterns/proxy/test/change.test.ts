import { describe, expect, test } from "vitest";
import { setUpBank } from "./support/bank.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, code) => {
  function openAs(user) {
    const setUp = setUpBank(code.BankAccount);
    return { ...setUp, account: code.openAccount(setUp.bank, user, "AC-1") };
  }

  test("serves code that knows only the Account interface", async () => {
    const { account, real } = openAs("ada");
    await account.deposit(1000);
    await account.withdraw((await account.balance()) / 10);

    expect(await real.balance()).toBe(5400);
  });

  test("refuses a stranger on every method", async () => {
    const { account, real } = openAs("eve");

    await expect(account.balance()).rejects.toThrow("eve may not use balance on AC-1.");
    await expect(account.deposit(1)).rejects.toThrow("eve may not use deposit on AC-1.");
    await expect(account.withdraw(2)).rejects.toThrow("eve may not use withdraw on AC-1.");
    expect(await real.balance()).toBe(5000);
  });

  test("refuses the next call once a role has been taken away", async () => {
    const { account, roles } = openAs("bob");
    await account.balance();
    roles.delete("bob");

    await expect(account.balance()).rejects.toThrow("bob may not use balance on AC-1.");
  });

  test("loads nothing for a refused call", async () => {
    const { account, bank } = openAs("bob");

    await expect(account.withdraw(1)).rejects.toThrow("bob may not use withdraw on AC-1.");
    expect(bank.load).not.toHaveBeenCalled();
  });

  test("loads on first use and only once, even when two calls come together", async () => {
    const { account, bank } = openAs("ada");
    expect(bank.load).not.toHaveBeenCalled();

    await Promise.all([account.deposit(1), account.deposit(2)]);
    expect(await account.balance()).toBe(5003);
    expect(bank.load.mock.calls).toEqual([["AC-1"]]);
  });

  test("tries again after a load has failed", async () => {
    const { account, bank } = openAs("ada");
    bank.load.mockRejectedValueOnce(new Error("mainframe is busy"));

    await expect(account.balance()).rejects.toThrow("mainframe is busy");
    expect(await account.balance()).toBe(5000);
  });

  test("audits allowed and refused calls alike", async () => {
    const { account, trail } = openAs("bob");
    await account.balance();
    await expect(account.withdraw(300)).rejects.toThrow("may not");

    expect(trail).toEqual([
      { user: "bob", accountId: "AC-1", method: "balance", args: [], allowed: true },
      { user: "bob", accountId: "AC-1", method: "withdraw", args: [300], allowed: false },
    ]);
  });

  test("moves no money when the audit entry cannot be written", async () => {
    const { account, bank, real } = openAs("ada");
    bank.audit.mockRejectedValueOnce(new Error("audit log is full"));

    await expect(account.withdraw(300)).rejects.toThrow("audit log is full");
    expect(await real.balance()).toBe(5000);
  });

  test("audits the three existing functions too", async () => {
    const { bank, trail } = setUpBank(code.BankAccount);
    await code.showBalance(bank, "ada", "AC-1");
    await code.payIn(bank, "ada", "AC-1", 700);
    await code.takeCash(bank, "ada", "AC-1", 200);

    expect(trail).toMatchObject([
      { method: "balance", args: [] },
      { method: "deposit", args: [700] },
      { method: "withdraw", args: [200] },
    ]);
  });
});
