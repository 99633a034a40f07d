import type { Call, Rule } from "@pattern-katas/lesson";

const tillbox = { sale: (amount, _card, done) => done(null, { code: "00", ref: "T-1", amount }) };
const pay: Call = {
  label: "`pay`",
  run: (code, { watch }) =>
    watch(code.createCheckout(tillbox)).pay({ cardToken: "tok_ada", totalCents: 100 }),
};

export default [
  {
    name: "`pay` reads none of Tillbox's codes.",
    why: "Another provider has other codes, but the receipt must be the same.",
    evidence: [{ written: /"(51|05|00)"/, what: "a code of Tillbox's", in: pay, atMost: 0 }],
  },
] satisfies Rule[];
