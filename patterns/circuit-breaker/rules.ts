import type { Call, Rule } from "@pattern-katas/lesson";

const parcel = { postcode: "LS1 4AP", grams: 900 };
const down = { quote: () => Promise.reject(new Error("The carrier is down.")) };
/** A pause ends at once, and nothing longer ever does. */
function schedule(ms: number, callback: () => void) {
  if (ms < 2000) queueMicrotask(callback);
  return () => {};
}
const clock = { now: () => 0, schedule };

const create: Call = { label: "`createShipping`", run: (code) => code.createShipping(down, clock) };
const quote: Call = {
  label: "`quote`",
  run: (code, { watch }) =>
    watch(code.createShipping(down, clock))
      .quote(parcel)
      .catch(() => {}),
};
const circuit: Call = {
  label: "the function that times the open circuit",
  run: async (code, { spy, watch }) => {
    const shipping = watch(code.createShipping(down, { schedule, now: spy(clock.now) }));
    for (let count = 0; count < 3; count += 1) await shipping.quote(parcel).catch(() => {});
  },
};
// A loop and a sum or comparison with `now`, in one function. Passing the time on is fine.
const loopThatKeepsTime = /^(?=.*\b(for|while)\()(?=.*(\bnow(\(\))?[<>+-]|[<>+]=?[\w.#]*now\(\)))/;

export default [
  {
    name: "The circuit is a piece of its own: the retry loop asks it, and does not work out when it opens or closes.",
    why: "The circuit outlives every quote, and inside the loop it can be neither tested nor used for another call.",
    evidence: [
      { written: loopThatKeepsTime, what: "the retry loop", in: circuit, atMost: 0 },
      { written: /\b30_?000\b/, what: "the circuit's 30 seconds", in: quote, atMost: 0 },
    ],
  },
  {
    name: "The clock has a type, and not `any`.",
    why: "That type is all that a caller has to go on when they write a clock.",
    evidence: [{ typed: create }],
  },
] satisfies Rule[];
