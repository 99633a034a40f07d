import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Proxy",
  category: "structural",
  order: 7,
  aliases: ["surrogate"],
  smells: [
    "every caller must remember an access check before it uses an object",
    "something slow is loaded in case it is needed",
  ],
  wishes: [
    "share an object without giving full access to it",
    "put off loading an object until it is used",
  ],
  related: ["decorator", "adapter", "facade", "dynamic-object", "circuit-breaker"],
  roles: [
    { role: "Subject", playedBy: ["Account"], note: "all that callers see" },
    { role: "RealSubject", playedBy: ["BankAccount"], note: "holds the money" },
    {
      role: "Proxy",
      playedBy: ["GuardedAccount", "LazyAccount"],
      note: "one protects, one delays loading",
    },
  ],
  hints: [
    "The savings plan will call `account.withdraw(cents)` and nothing else. Where could a check run, if not in the caller and not in `BankAccount`?",
    "Return an object of your own that has the three methods of `Account`. Each one checks, audits, gets the real account and then calls the same method on it.",
    "Write one `check(method, args)` that asks `roleOf`, awaits `bank.audit` and throws if refused, and await it first in every method. Keep the promise from `bank.load` with `??=`, and clear it in a `catch`. The three old functions then call `openAccount`.",
  ],
  traps: [
    {
      title: "One method skips the check",
      problem:
        "A deposit looks harmless, so it is passed straight on. Now a stranger can move money into any account, and the audit trail has no record of it.",
      caughtBy: "refuses a stranger on every method",
      edits: [
        {
          file: "guarded-account.ts",
          find: '    await this.#check("deposit", [cents]);\n',
          replace: "",
        },
      ],
    },
    {
      title: "A denied call still loads the account",
      problem:
        "The two proxies are nested in the opposite order. Every refusal is still right, but anyone can keep the mainframe busy with calls that they may not make.",
      caughtBy: "loads nothing for a refused call",
      edits: [
        {
          file: "open-account.ts",
          find: "  const lazy = new LazyAccount(() => bank.load(accountId));\n  return new GuardedAccount(lazy, accessCheck(bank, user, accountId));",
          replace:
            "  const check = accessCheck(bank, user, accountId);\n  return new LazyAccount(async () => new GuardedAccount(await bank.load(accountId), check));",
        },
      ],
    },
    {
      title: "A failed load is kept",
      problem:
        "The proxy remembers a rejected promise too. After one busy moment on the mainframe, it gives the same error for ever.",
      caughtBy: "tries again after a load has failed",
      edits: [{ file: "lazy-account.ts", find: "      this.#loading = undefined;\n", replace: "" }],
    },
  ],
  debrief: [
    {
      question:
        "The savings plan is given `bank` as well, for convenience. What is left of the guard?",
      answer:
        "Nothing: it can call `bank.load` and get the real account. A proxy protects only while it is the only way in. It stops mistakes, but not hostile code in the same process.",
    },
    {
      question:
        "The proxy keeps the account it loaded, but asks for the role on every call. How long should one proxy live?",
      answer:
        "For one request or one job. A removed role takes effect at once, but if `load` returns a copy, the balance is as old as the first call.",
    },
  ],
} satisfies PatternLesson;
