import * as naive from "./naive/index.ts";
import { errorReport, filter, map, parseLines, pipe, take } from "./refactored/index.ts";

let linesRead = 0;

/** A line a second. Every seventh is an error, and every other fifth a warning. */
function* log(length: number): Iterable<string> {
  linesRead = 0;
  while (linesRead < length) {
    const n = ++linesRead;
    const time = new Date(n * 1000).toISOString().slice(11, 19);
    if (n % 7 === 0) yield `${time} ERROR job ${n} failed`;
    else yield n % 5 === 0 ? `${time} WARN job ${n} was slow` : `${time} INFO job ${n} done`;
  }
}

console.log("The first ten errors:");
const sliced = naive.errorReport(log(50_000)).slice(0, 10);
console.log(`  naive, from a long log: read ${linesRead} lines to reach ${sliced.at(-1)}`);
const taken = errorReport(log(Infinity), 10);
console.log(`  refactored, from an endless one: read ${linesRead} lines to reach ${taken.at(-1)}`);

const firstWarnings = pipe(
  parseLines,
  filter(({ level }) => level === "WARN"),
  map(({ message }) => message),
  take(2),
);

console.log("\nA caller's own pipeline, pulled one item at a time:");
for (const message of firstWarnings(log(Infinity))) {
  console.log(`  after ${linesRead} lines: ${message}`);
}
