import type { Call, Rule } from "@pattern-katas/lesson";
import { openLedger } from "./test/ledger.ts";

const getAccounts: Call = {
  label: "`GET /accounts`",
  run: async (_code, { watch }) => watch(await openLedger()).get("/accounts"),
};
const transaction: Call = {
  label: "`transaction`",
  run: (code, { watch }) => code.transaction(watch(code.openDatabase()), () => {}),
};
const signIn: Call = {
  label: "`POST /sessions`",
  async run(_code, { watch }) {
    const { post } = watch(await openLedger());
    await post("/sessions", { email: "x@example.com", password: "guess" }, null);
  },
};
const verifiesOutside: Call = {
  label: "`POST /sessions`",
  async run() {
    let isOutside = true;
    async function verify() {
      isOutside &&= !ledger.db.inTransaction;
      return false;
    }
    const ledger = await openLedger({ passwords: { verify } });
    await ledger.post("/sessions", { email: "ada@example.com", password: "guess" }, null);
    return isOutside;
  },
};

export default [
  {
    name: "The queries go through `transaction`, and not through a `BEGIN` of their own.",
    why: "That function is where requests will take turns.",
    evidence: [
      { call: getAccounts, runs: transaction },
      { call: signIn, runs: transaction },
    ],
  },
  {
    name: "No transaction is open while a password is checked.",
    why: "Every other request would have to wait for scrypt.",
    evidence: [
      { holds: verifiesOutside, otherwise: "`passwords.verify` was called inside a transaction." },
    ],
  },
] satisfies Rule[];
