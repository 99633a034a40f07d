import * as naive from "./naive/index.ts";
import { Orders, type Services } from "./refactored/index.ts";

const ada = { email: "ada@example.com", cardToken: "tok_ada" };

/** Services that say what they are asked to do. The step named `broken` fails. */
function services(broken?: string): Services {
  async function step(name: string, detail: string): Promise<void> {
    console.log(`    ${name} ${detail}${name === broken ? " (fails)" : ""}`);
    if (name === broken) throw new Error(`${name} failed`);
  }
  return {
    stock: {
      lookUp: async () => ({ priceCents: 850, available: 3 }),
      take: (sku, quantity) => step("take", `${quantity} x ${sku}`),
    },
    payments: {
      charge: (_card, cents) => step("charge", `${cents} cents`).then(() => "ch_1"),
      refund: (chargeId) => step("refund", chargeId),
    },
    mail: { send: (address) => step("mail", address) },
    reportError: (error) => console.log(`    report ${String(error)}`),
  };
}

console.log("The naive web checkout drives the services itself:");
await naive.createShop(services()).webCheckout(ada, { sku: "decaf", quantity: "2" });

async function kiosk(orders: Orders): Promise<void> {
  const screen = await orders.place(ada, "decaf", 2).then(
    ({ totalCents }) => `Thank you. ${totalCents} cents paid.`,
    () => "Sorry, that order did not go through.",
  );
  console.log(`  kiosk: ${screen}`);
}

console.log("\nThe kiosk makes one call, just as someone else buys the last bag:");
await kiosk(new Orders(services("take")));

console.log("\nThe same call while the mail server is down:");
await kiosk(new Orders(services("mail")));
