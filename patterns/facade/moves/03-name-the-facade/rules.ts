import type { Call, Rule } from "@pattern-katas/lesson";

const ada = { email: "ada@example.com", cardToken: "tok_ada" };
const ok = async () => "ch_1";
const services = (take: unknown = ok) => ({
  stock: { lookUp: async () => ({ priceCents: 850, available: 3 }), take },
  payments: { charge: ok, refund: ok },
  mail: { send: ok },
  reportError: ok,
});
const inputs = {
  webCheckout: [ada, { sku: "decaf", quantity: "1" }],
  phoneOrder: [ada, "decaf", 1],
  renew: [{ customer: ada, sku: "decaf", deliveries: 0 }],
};
const inShop = (name: keyof typeof inputs): Call => ({
  label: `the shop's \`${name}\``,
  run: (code, { watch }) => watch(code.createShop(services()))[name](...inputs[name]),
});
const place: Call = {
  label: "the steps in `Orders.place`",
  run: (code, { spy }) => new code.Orders(services(spy(ok))).place(ada, "decaf", 1),
};

export default [
  {
    name: "The shop's three channels order through `Orders.place`.",
    why: "The kiosk and the shop must follow the same steps.",
    evidence: [
      { call: inShop("webCheckout"), runs: place },
      { call: inShop("phoneOrder"), runs: place },
      { call: inShop("renew"), runs: place },
    ],
  },
] satisfies Rule[];
