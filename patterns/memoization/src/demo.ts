import { memoize } from "./refactored/index.ts";

let lookUps = 0;
function depotFor(postcode: string): string {
  lookUps += 1;
  return `depot ${postcode.charAt(0)}`;
}

console.log("A new function, with room for two answers:");
const depot = memoize(depotFor, { maxSize: 2 });
for (const postcode of ["N1", "E2", "N1", "W3", "N1", "E2"]) {
  const before = lookUps;
  console.log(`  ${postcode}: ${depot(postcode)}, ${lookUps > before ? "computed" : "remembered"}`);
}

let requests = 0;
async function askCarrier(grams: number): Promise<number> {
  requests += 1;
  if (requests === 1) throw new Error("carrier is down");
  return 300 + grams;
}

const quote = memoize(askCarrier, { maxSize: 100 });
for (const moment of ["during an outage", "after it"]) {
  const answers = await Promise.all(
    [quote(150), quote(150), quote(150)].map((q) => q.catch(() => "failed")),
  );
  console.log(`\nThree shoppers ask for one quote at once, ${moment}:`);
  console.log(`  ${answers.join(", ")}; requests so far: ${requests}`);
}
