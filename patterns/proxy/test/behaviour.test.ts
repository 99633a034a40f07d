import { describe, expect, test } from "vitest";
import { setUpBank } from "./support/bank.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, code) => {
  const { BankAccount, payIn, showBalance, takeCash } = code;

  test("lets the owner pay in, take cash and see the balance", async () => {
    const { bank } = setUpBank(BankAccount);

    expect(await payIn(bank, "ada", "AC-1", 700)).toBe("Paid in 700 cents");
    expect(await takeCash(bank, "ada", "AC-1", 200)).toBe("Take your 200 cents");
    expect(await showBalance(bank, "ada", "AC-1")).toBe("Balance: 5500 cents");
  });

  test("lets a viewer see the balance, but move no money", async () => {
    const { bank } = setUpBank(BankAccount);

    await expect(payIn(bank, "bob", "AC-1", 1)).rejects.toThrow("bob may not use deposit on AC-1.");
    await expect(takeCash(bank, "bob", "AC-1", 2)).rejects.toThrow(
      "bob may not use withdraw on AC-1.",
    );
    expect(await showBalance(bank, "bob", "AC-1")).toBe("Balance: 5000 cents");
  });

  test("shows a stranger nothing", async () => {
    const { bank } = setUpBank(BankAccount);

    await expect(showBalance(bank, "eve", "AC-1")).rejects.toThrow(
      "eve may not use balance on AC-1.",
    );
  });

  test("lets the account be emptied, but not overdrawn", async () => {
    const { bank, real } = setUpBank(BankAccount);
    await expect(takeCash(bank, "ada", "AC-1", 5001)).rejects.toThrow("holds less than 5001 cents");
    await takeCash(bank, "ada", "AC-1", 5000);

    expect(await real.balance()).toBe(0);
  });

  test("refuses an amount that is not a positive whole number of cents", async () => {
    const { bank, real } = setUpBank(BankAccount);
    for (const cents of [0, -1, 0.5, NaN]) {
      await expect(payIn(bank, "ada", "AC-1", cents)).rejects.toThrow(`cents, not ${cents}.`);
      await expect(takeCash(bank, "ada", "AC-1", cents)).rejects.toThrow(`cents, not ${cents}.`);
    }

    expect(await real.balance()).toBe(5000);
  });
});
