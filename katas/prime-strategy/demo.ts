import * as finished from "./assembled/finished/src/index.ts";

const { createIsPrime, hasDivisor, isEven, isPrime, lessThanTwo } = finished;
const byDivision = createIsPrime([lessThanTwo, isEven, hasDivisor]);

console.log("One context, two lists of strategies:");
for (const n of [97, 3_215_031_751, 9_007_199_254_740_881]) {
  const answers = `by division ${byDivision(n)}, by Miller-Rabin ${isPrime(n)}`;
  console.log(`  is ${n} prime? ${answers}`);
}
