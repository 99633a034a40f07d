import * as naive from "./naive/index.ts";
import { combine, openDirectory } from "./refactored/index.ts";

const people = [
  { id: 1, name: "Ada", email: "ada@example.com", desk: "2B" },
  { id: 2, name: "Grace", email: "grace@example.com", desk: "4A" },
];

console.log("People now have a desk. Is there a findByDesk?");
console.log(`  naive: ${"findByDesk" in naive.openDirectory(people)}`);
const staff = openDirectory(people);
console.log(`  refactored: ${"findByDesk" in staff}, and 4A is ${staff.findByDesk("4A")?.name}'s`);

const reception = openDirectory(people);
reception.ignoreCase();
console.log('\nOnly reception ignores case. Each looks for "ada":');
console.log(`  reception: ${reception.findByName("ada")?.email}`);
console.log(`  staff: ${staff.findByName("ada")?.email}`);

const office = combine(staff, new Map([["4A", "by the window"]]));
console.log("\nA directory and a Map of desk notes, combined into one object:");
console.log(`  pluckDesk(): ${office.pluckDesk().join(", ")}`);
console.log(`  get("4A"): ${office.get("4A")}`);
