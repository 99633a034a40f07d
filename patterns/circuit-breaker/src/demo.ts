import * as naive from "./naive/index.ts";
import { type Carrier, type Clock, createShipping } from "./refactored/index.ts";

const parcel = { postcode: "LS1 4AP", grams: 900 };

// Pretend time, which jumps to the next timer whenever nothing else is left to run.
let time = 0;
const clock: Clock = {
  now: () => time,
  schedule(ms, callback) {
    const jump = setImmediate(() => {
      time += ms;
      callback();
    });
    return () => clearImmediate(jump);
  },
};

let calls = 0;
let isDown = true;
const carrier: Carrier = {
  async quote() {
    calls += 1;
    if (isDown) throw new Error("503 Service Unavailable");
    return 495;
  },
};

async function serve(customers: number, shipping: Pick<Carrier, "quote">): Promise<void> {
  calls = 0;
  let last = "";
  for (let served = 0; served < customers; served += 1) {
    last = await shipping.quote(parcel).then((cents) => `${cents} cents`, String);
  }
  console.log(`  ${customers} quotes, carrier calls: ${calls}\n  last answer: ${last}`);
}

console.log("The carrier is down, and the naive loop triples its load:");
await serve(100, naive.createShipping(carrier));

const shipping = createShipping(carrier, clock);
console.log("\nThe breaker opens after five failures:");
await serve(100, shipping);

console.log("\n30 seconds on, one trial call finds it still down:");
time += 30_000;
await serve(100, shipping);

console.log("\nAnother 30 seconds, and the trial finds it back:");
time += 30_000;
isDown = false;
await serve(100, shipping);
