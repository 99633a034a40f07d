import { describe, expect, test } from "vitest";
import { setUpBank } from "./support/bank.ts";
import { changedVersions } from "./versions.ts";

const later = () => new Promise((resolve) => setImmediate(resolve));

describe.each(changedVersions)("%s: calls that are not awaited", (_version, code) => {
  function openWithSlowFirstAudit() {
    const setUp = setUpBank(code.BankAccount);
    setUp.bank.audit.mockImplementationOnce(later);
    return { ...setUp, account: code.openAccount(setUp.bank, "ada", "AC-1") };
  }

  test("reach the account in the order they were made", async () => {
    const { account } = openWithSlowFirstAudit();
    const calls = [account.deposit(1000), account.withdraw(5900), account.balance()];

    expect(await Promise.all(calls)).toEqual([undefined, undefined, 100]);
  });

  test("keep their order when one between them fails first", async () => {
    const { account, bank } = openWithSlowFirstAudit();
    const error = new Error("audit log is full");
    bank.audit.mockRejectedValueOnce(error);
    const calls = [account.deposit(1000), account.deposit(7), account.balance()];

    expect(await Promise.allSettled(calls)).toEqual([
      { status: "fulfilled", value: undefined },
      { status: "rejected", reason: error },
      { status: "fulfilled", value: 6000 },
    ]);
  });

  test("are judged by the role at the moment of the call", async () => {
    const { account, roles } = openWithSlowFirstAudit();
    const calls = [account.deposit(1000), account.balance()];
    roles.delete("ada");

    expect(await Promise.all(calls)).toEqual([undefined, 6000]);
  });
});
