import * as naive from "./naive/index.ts";
import { type CardStore, type SpendError, spend } from "./refactored/index.ts";

const cards = () => new Map([["GIFT", 500]]);
const broken: CardStore = {
  get: () => 500,
  set() {
    throw new Error("disk full");
  },
};
const payments = [
  [cards, "GIFT", 500],
  [cards, "GIFT", 800],
  [cards, "GFIT", 100],
  [() => broken, "GIFT", 100],
] as const;

console.log("The naive spend answers in four different ways:");
for (const [open, code, cents] of payments) {
  try {
    console.log(`  ${cents} from ${code}: returns ${naive.spend(open(), code, cents)}`);
  } catch (error) {
    console.log(`  ${cents} from ${code}: throws ${typeof error} "${String(error)}"`);
  }
}

function advise(error: SpendError, cents: number): string {
  switch (error.kind) {
    case "low-balance":
      return `offer to take ${cents - error.balanceCents} in cash`;
    case "unknown-card":
      return "scan the card again";
    case "invalid-amount":
      return "type the amount again";
    case "store-down":
      return `call support (${String(error.cause)})`;
  }
}

console.log("\nWith a result, the till knows what to do next:");
for (const [open, code, cents] of payments) {
  const advice = spend(open(), code, cents).match({
    success: (left) => `paid, ${left} left`,
    failure: (error) => advise(error, cents),
  });
  console.log(`  ${cents} from ${code}: ${advice}`);
}
