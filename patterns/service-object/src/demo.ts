import * as naive from "./naive/index.ts";
import { type Dependencies, SignUp } from "./refactored/index.ts";

const addresses: string[] = [];
const deps: Dependencies = {
  saveUser: async (fields) =>
    addresses.includes(fields.email) ? undefined : { id: addresses.push(fields.email), ...fields },
  sendMail: async (to, text) => console.log(`  mail to ${to}: ${text}`),
  tellSales: async (text) => console.log(`  sales: ${text}`),
  log: (line) => console.log(`  log: ${line}`),
};

console.log("The naive code signs up anyone who comes as an HTTP request:");
const body = "email=ada@example.com&name=Ada";
const response = await naive.createHandler(deps)(
  new Request("http://localhost/sign-up", { method: "POST", body }),
);
console.log(`  ${response.status} ${await response.text()}`);

console.log("\nThe nightly job passes its rows straight to the service:");
const signUp = new SignUp(deps);
const rows = [
  { email: "ben@example.com", name: "Ben" },
  { email: "ADA@example.com", name: "Ada" },
  { email: "cleo at example", name: "Cleo" },
];
for (const row of rows) {
  const result = await signUp.call({ ...row, source: "the trade fair" });
  if (!result.ok) console.log(`  skipped ${row.name}, ${result.reason}: ${result.message}`);
}
