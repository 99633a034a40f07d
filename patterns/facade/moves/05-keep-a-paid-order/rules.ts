import type { Call, Rule } from "@pattern-katas/lesson";

const ada = { email: "ada@example.com", cardToken: "tok_ada" };
const ok = async () => "ch_1";
const services = (take: unknown = ok) => ({
  stock: { lookUp: async () => ({ priceCents: 850, available: 3 }), take },
  payments: { charge: ok, refund: ok },
  mail: { send: ok },
  reportError: ok,
});
const failTwice: Call = {
  label: "`place`",
  run: (code) => {
    const mail = { send: () => Promise.reject(new Error("The mail server is down.")) };
    const reportError = () => {
      throw new Error("The log is full.");
    };
    const orders = new code.Orders({ ...services(), mail, reportError });
    return orders.place(ada, "decaf", 1).then(
      () => true,
      () => false,
    );
  },
};

export default [
  {
    name: "A paid order stands even when `reportError` throws.",
    why: "A customer who sees an error will order and pay again.",
    evidence: [
      { holds: failTwice, otherwise: "`place` rejected after the charge and the packing." },
    ],
  },
] satisfies Rule[];
