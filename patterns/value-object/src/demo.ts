import * as naive from "./naive/index.ts";
import { Money } from "./refactored/index.ts";

const third = { amount: Math.round(1000 / 3), currency: "EUR" } as const;
console.log("With loose values, a caller splits 10.00 EUR three ways by dividing:");
console.log(`  the shares come to ${naive.printTotal([third, third, third], "EUR")}`);

const bill = new Money(1000, "EUR");
const shares = bill.split(3);
const paid = shares.reduce((total, share) => total.add(share));
console.log("\nMoney splits itself:");
console.log(`  ${shares.join(" + ")} = ${paid.toString()}`);
console.log(`  paid === bill is ${paid === bill}, and paid.equals(bill) is ${paid.equals(bill)}`);

console.log("\nA guest leaves a tip in pounds:");
try {
  bill.add(new Money(200, "GBP"));
} catch (error) {
  console.log(`  ${String(error)}`);
}
