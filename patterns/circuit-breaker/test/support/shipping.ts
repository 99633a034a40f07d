import { fakeClock } from "./clock.ts";

export const parcel = { postcode: "LS1 4AP", grams: 900 };
export const outage = new Error("503 Service Unavailable");

/** An answer that never comes. */
export const silence = () => new Promise(() => {});

/**
 * The carrier gives `answers` in turn, and then repeats the last. An answer is a price, an error to
 * reject with, or a function that returns a promise.
 */
export function setUpShipping(createShipping, ...answers) {
  const clock = fakeClock();
  const calls = [];
  const carrier = {
    async quote(asked, signal) {
      const answer = answers[calls.length] ?? answers.at(-1);
      calls.push({ at: clock.now(), parcel: asked, signal });
      if (answer instanceof Error) throw answer;
      return typeof answer === "function" ? answer() : answer;
    },
  };
  const shipping = createShipping(carrier, clock);

  /** Starts a quote and lets `ms` pass. The outcome gains `cents` or `error` when it ends. */
  async function quote(ms = 0) {
    const outcome = {};
    shipping.quote(parcel).then(
      (cents) => (outcome.cents = cents),
      (error) => (outcome.error = error),
    );
    await clock.advance(ms);
    return outcome;
  }
  return { clock, calls, quote };
}
