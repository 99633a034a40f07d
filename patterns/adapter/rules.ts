import type { Call, Rule } from "@pattern-katas/lesson";

const order = { cardToken: "tok_ada", totalCents: 100 };
const tillbox = { sale: (amount, _card, done) => done(null, { code: "05", ref: "T-1", amount }) };
const decline = async () => ({ status: "declined" });

const payByTillbox: Call = {
  label: "`createCheckout(tillbox).pay()`",
  run: (code, { watch }) => watch(code.createCheckout(tillbox)).pay(order),
};
const payByGateway: Call = {
  label: "`Checkout.pay`",
  run: (code, { watch }) => watch(new code.Checkout({ charge: decline })).pay(order),
};
const charge: Call = {
  label: "`TillboxAdapter.charge`",
  run: (code, { watch }) => watch(new code.TillboxAdapter(tillbox)).charge("tok_ada", 100),
};
const construct = (name: string): Call => ({
  label: `\`new ${name}\``,
  run: (code) => new code[name]({ ...tillbox, charge: decline, createPayment: decline }),
});

// Only `any` fits a symbol, so a reply that is `unknown` until the adapter checks it still passes.
const noAnyIn = (name: string, method: string) => ({
  compiles: `type Given = ConstructorParameters<typeof code.${name}>[0];
    declare const part: Given extends { ${method}(...args: infer Args): infer Reply }
      ? Args[number] | Awaited<Reply>
      : unknown;
    // @ts-expect-error
    const wrong: symbol = part;`,
  otherwise: `In the type that \`new ${name}\` takes, \`${method}\` takes or returns \`any\`.`,
});

const VENDOR_WORDS = /"(51|05|insufficient_funds|card_declined)"|\.(sale|createPayment)\(/;

export default [
  {
    name: "`createCheckout` returns a `Checkout` that pays through a `TillboxAdapter`.",
    why: "With a path of its own, Tillbox's customers could get different receipts from the rest.",
    evidence: [
      { call: payByTillbox, runs: charge },
      { call: payByTillbox, runs: payByGateway },
    ],
  },
  {
    name: "Only the adapters know a vendor's codes, and only the checkout words the messages.",
    why: "A new provider should not touch the checkout, nor new wording an adapter.",
    evidence: [
      { written: VENDOR_WORDS, what: "a vendor's code or call", under: payByGateway, atMost: 0 },
      { written: /That card/, what: "a message for the customer", under: charge, atMost: 0 },
      { written: /too little on it/, what: "the message for short funds", atMost: 1 },
    ],
  },
  {
    name: "A gateway and Larkpay's client have types, and not `any`.",
    why: "The two types are what lets the type checker prove that an adapter fits both sides.",
    evidence: [
      { typed: construct("Checkout") },
      { typed: construct("LarkpayAdapter") },
      noAnyIn("Checkout", "charge"),
      noAnyIn("LarkpayAdapter", "createPayment"),
    ],
  },
] satisfies Rule[];
