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
const build: Call = { label: "`new Orders(…)`", run: (code) => new code.Orders(services()) };
const channels: Call = {
  label: "`createChannels`",
  run: (code) => code.createChannels({ place: ok }),
};

export default [
  {
    name: "The shop's three channels order through `Orders.place`.",
    why: "The next rule for an order would not hold in that channel.",
    evidence: [
      { call: inShop("webCheckout"), runs: place },
      { call: inShop("phoneOrder"), runs: place },
      { call: inShop("renew"), runs: place },
    ],
  },
  {
    name: "The steps of an order are written once, and so is each channel.",
    why: "The kiosk and the shop would soon follow different copies.",
    evidence: [
      { written: /Only \$\{/, what: "the check for enough stock", atMost: 1 },
      { written: /stock\.take\(/, what: "the step that takes the stock", atMost: 1 },
      { written: /On its way/, what: "the e-mail", atMost: 1 },
      { written: /\/thanks\//, what: "the web's answer", atMost: 1 },
      { written: /That comes to/, what: "the phone's answer", atMost: 1 },
    ],
  },
  {
    name: "The parameters of `Orders` and `createChannels` have types, and not `any`.",
    why: "The agency learns how to call them from those types.",
    evidence: [{ typed: build }, { typed: channels }],
  },
] satisfies Rule[];
