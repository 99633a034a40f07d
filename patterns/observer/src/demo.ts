import * as naive from "./naive/index.ts";
import { openDesk, type Order, type Senders } from "./refactored/index.ts";

const senders: Senders = {
  sendEmail: (address, text) => console.log(`  e-mail to ${address}: ${text}`),
  sendSms: (phone, text) => console.log(`  SMS to ${phone}: ${text}`),
};
const report = (error: unknown) => console.log(`  reported: ${String(error)}`);
const order = (id: string): Order => ({ id, email: "ada@example.com", totalCents: 4200 });

console.log("The naive desk tells the senders it was written for:");
naive.openDesk(senders, report).complete({ ...order("A1"), phone: "555-0100" });

const desk = openDesk(senders, report);
const awardPoints = ({ totalCents }: Order) => console.log(`  loyalty: ${totalCents / 100} points`);

console.log("\nThe loyalty scheme subscribes to the refactored desk:");
desk.subscribe(awardPoints);
desk.complete(order("A2"));

console.log("\nThe promotion ends, and it unsubscribes:");
desk.unsubscribe(awardPoints);
desk.complete(order("A3"));
