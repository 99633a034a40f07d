import * as naive from "./naive/index.ts";
import { Checkout, LarkpayAdapter, TillboxAdapter } from "./refactored/index.ts";
import type { LarkpayClient, Receipt, TillboxClient } from "./refactored/index.ts";

const tillbox: TillboxClient = {
  sale(amount, card, done) {
    const code = card === "empty" ? "51" : "00";
    console.log(`  Tillbox is asked for "${amount}" and calls back with code ${code}`);
    done(null, { code, ref: "T-1", amount });
  },
};

const larkpay: LarkpayClient = {
  async createPayment({ amount }) {
    console.log(`  Larkpay is asked for ${amount} and throws insufficient_funds`);
    throw Object.assign(new Error("Payment failed"), { code: "insufficient_funds" });
  },
};

function show(receipt: Receipt): void {
  console.log(`    ${receipt.paid ? `Paid, reference ${receipt.reference}.` : receipt.message}`);
}

console.log("The naive checkout speaks Tillbox and nothing else:");
show(await naive.createCheckout(tillbox).pay({ cardToken: "good", totalCents: 1999 }));

console.log(
  "\nThe refactored one gets the same answer from two vendors that have nothing in common:",
);
for (const gateway of [new TillboxAdapter(tillbox), new LarkpayAdapter(larkpay)]) {
  show(await new Checkout(gateway).pay({ cardToken: "empty", totalCents: 1999 }));
}
