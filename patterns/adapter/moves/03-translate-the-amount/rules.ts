import type { Call, Rule } from "@pattern-katas/lesson";

const tillbox = { sale: (amount, _card, done) => done(null, { code: "00", ref: "T-1", amount }) };
const pay: Call = {
  label: "`pay`",
  run: (code, { watch }) =>
    watch(code.createCheckout(tillbox)).pay({ cardToken: "tok_ada", totalCents: 100 }),
};

export default [
  {
    name: "`pay` writes no decimal amount.",
    why: "That format is Tillbox's, and the next provider takes cents.",
    evidence: [{ written: /padStart|toFixed/, what: "a decimal amount", in: pay, atMost: 0 }],
  },
] satisfies Rule[];
