import type { Call, Rule } from "@pattern-katas/lesson";

const tillbox = { sale: (amount, _card, done) => done(null, { code: "00", ref: "T-1", amount }) };
const pay: Call = {
  label: "`pay`",
  run: (code, { watch }) =>
    watch(code.createCheckout(tillbox)).pay({ cardToken: "tok_ada", totalCents: 100 }),
};
const charge: Call = {
  label: "`TillboxAdapter.charge`",
  run: (code, { watch }) => watch(new code.TillboxAdapter(tillbox)).charge("tok_ada", 100),
};

export default [
  {
    name: "`pay` reaches Tillbox through `TillboxAdapter`.",
    why: "The checkout should know one way to take money.",
    evidence: [{ call: pay, runs: charge }],
  },
] satisfies Rule[];
