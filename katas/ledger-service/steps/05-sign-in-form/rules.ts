import type { Call, Rule } from "@pattern-katas/lesson";
import { openLedger } from "./test/ledger.ts";

const checkPassword: Call = {
  label: "the function that checks the password",
  async run(_code, { spy }) {
    const { post } = await openLedger({ passwords: { verify: spy(async () => false) } });
    await post("/sessions", { email: "ada@example.com", password: "guess" }, null);
  },
};

export default [
  {
    name: "Signing in is a service: the function that checks the password knows nothing of HTTP.",
    why: "Otherwise this is a second fat handler, and only a request can sign in.",
    evidence: [
      {
        written: /\breadJson\(|\.req\.|\.json\(|\b401\b/,
        what: "code for a request or a response",
        in: checkPassword,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
