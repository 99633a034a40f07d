import type { Call, Rule } from "@pattern-katas/lesson";

const overtake: Call = {
  label: "a deposit and a withdrawal",
  run: async (code) => {
    const real = new code.BankAccount(0);
    const audit = async ({ method }: { method: string }) => {
      if (method === "deposit") await new Promise((resolve) => setTimeout(resolve));
    };
    const account = code.openAccount(
      { roleOf: () => "owner", load: async () => real, audit },
      "ada",
      "AC-1",
    );
    const calls = await Promise.allSettled([account.deposit(5), account.withdraw(5)]);
    return calls.every(({ status }) => status === "fulfilled");
  },
};

export default [
  {
    name: "Calls reach the real account in the order they were made.",
    why: "Code that works with the real account would fail with the proxy.",
    evidence: [
      { holds: overtake, otherwise: "A withdrawal overtook the deposit that pays for it." },
    ],
  },
] satisfies Rule[];
