import type { Call, Rule } from "@pattern-katas/lesson";

const ok = async () => 0;
const bank = (audit: unknown = ok) => ({
  roleOf: () => "owner",
  load: async () => ({ balance: ok, deposit: ok, withdraw: ok }),
  audit,
});
const old = (name: string): Call => ({
  label: `\`${name}\``,
  run: (code) => code[name](bank(), "ada", "AC-1", 1),
});
const opened = (method: string): Call => ({
  label: `\`openAccount(…).${method}\``,
  run: (code, { watch }) => watch(code.openAccount(bank(), "ada", "AC-1"))[method](1),
});
const audit: Call = {
  label: "the code that audits a withdrawal",
  run: (code, { spy }) => code.openAccount(bank(spy(ok)), "ada", "AC-1").withdraw(1),
};
const check: Call = {
  label: "the code that checks the role for a withdrawal",
  run: (code, { spy }) =>
    code.openAccount({ ...bank(), roleOf: spy(() => "owner") }, "ada", "AC-1").withdraw(1),
};
const open: Call = {
  label: "`openAccount`",
  run: (code) => code.openAccount(bank(), "ada", "AC-1"),
};

export default [
  {
    name: "`showBalance`, `payIn` and `takeCash` use the account that `openAccount` returns.",
    why: "A function that goes past the proxy has to remember every check itself.",
    evidence: [
      { call: old("showBalance"), runs: opened("balance") },
      { call: old("payIn"), runs: opened("deposit") },
      { call: old("takeCash"), runs: opened("withdraw") },
    ],
  },
  {
    name: "The check and the audit are each written once, for all three methods.",
    why: "The next role, or the regulator's next field, would be added to some copies and not others.",
    evidence: [
      { written: /may not use/, what: "the refusal", atMost: 1 },
      { call: opened("deposit"), runs: check },
      { call: opened("balance"), runs: audit },
      { call: opened("deposit"), runs: audit },
    ],
  },
  {
    name: "The parameters of `openAccount` have types, and not `any`.",
    why: "The type of the bank is what tells its owner to add `audit`.",
    evidence: [{ typed: open }],
  },
] satisfies Rule[];
