import type { Call, Rule } from "@pattern-katas/lesson";

const ada = { email: "ada@example.com", cardToken: "tok_ada" };
const ok = async () => "ch_1";
const services = (take: unknown = ok) => ({
  stock: { lookUp: async () => ({ priceCents: 850, available: 3 }), take },
  payments: { charge: ok, refund: ok },
  mail: { send: ok },
  reportError: ok,
});
const web: Call = {
  label: "`webCheckout`",
  run: (code, { watch }) =>
    watch(code.createShop(services())).webCheckout(ada, { sku: "decaf", quantity: "1" }),
};

export default [
  {
    name: "`webCheckout` calls no service itself.",
    why: "No other channel can use steps that are mixed in with a form and a page.",
    evidence: [
      {
        written: /\.(lookUp|charge|take|refund|send)\(/,
        what: "a call to a service",
        in: web,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
