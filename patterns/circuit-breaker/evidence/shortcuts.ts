import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The time-out and the circuit are written into the loop",
    refusedBy:
      "The circuit is a piece of its own: the retry loop asks it, and does not work out when it opens or closes.",
    edits: [
      {
        file: "index.ts",
        find: `
export function createShipping(carrier: Carrier) {
  return {
`,
        replace: `
export interface Clock {
  now(): number;
  schedule(ms: number, callback: () => void): () => void;
}

export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";
}

export function createShipping(carrier: Carrier, clock: Clock) {
  let failures = 0;
  let openUntil = 0;
  return {
`,
      },
      {
        file: "index.ts",
        find: `      for (let attempt = 1; ; attempt += 1) {
        try {
          return await carrier.quote(parcel);
        } catch (error) {
          if (error instanceof ParcelRefusedError || attempt === 3) throw error;
        }
      }
`,
        replace: `      for (let attempt = 1; ; attempt += 1) {
        if (clock.now() < openUntil) throw new CircuitOpenError();
        const isTrial = failures >= 5;
        if (isTrial) openUntil = Infinity;
        const controller = new AbortController();
        let cancel = () => {};
        try {
          const cents = await new Promise<number>((resolve, reject) => {
            cancel = clock.schedule(2000, () => {
              controller.abort();
              reject(new Error("Timed out."));
            });
            carrier.quote(parcel, controller.signal).then(resolve, reject);
          });
          if (isTrial || failures < 5) failures = openUntil = 0;
          return cents;
        } catch (error) {
          if (error instanceof ParcelRefusedError) failures = openUntil = 0;
          else if ((isTrial || failures < 5) && ++failures >= 5) openUntil = clock.now() + 30_000;
          if (error instanceof ParcelRefusedError || attempt === 3) throw error;
        } finally {
          cancel();
        }
        await new Promise<void>((resolve) => clock.schedule(200 * attempt, resolve));
      }
`,
      },
    ],
  },
  {
    title: "Only the pause is extracted, and the clock is `any`",
    refusedBy: "The clock has a type, and not `any`.",
    edits: [
      {
        file: "index.ts",
        find: `
export function createShipping(carrier: Carrier) {
  return {
`,
        replace: `
export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";
}

export function createShipping(carrier: Carrier, clock: any) {
  let failures = 0;
  let openUntil = 0;
  const sleep = (ms: number) => new Promise((resolve) => clock.schedule(ms, resolve));
  return {
`,
      },
      {
        file: "index.ts",
        find: `      for (let attempt = 1; ; attempt += 1) {
        try {
          return await carrier.quote(parcel);
        } catch (error) {
          if (error instanceof ParcelRefusedError || attempt === 3) throw error;
        }
      }
`,
        replace: `      for (let attempt = 1; ; attempt += 1) {
        if (clock.now() < openUntil) throw new CircuitOpenError();
        const isTrial = failures >= 5;
        if (isTrial) openUntil = Infinity;
        const controller = new AbortController();
        let cancel = () => {};
        try {
          const cents = await new Promise<number>((resolve, reject) => {
            cancel = clock.schedule(2000, () => {
              controller.abort();
              reject(new Error("Timed out."));
            });
            carrier.quote(parcel, controller.signal).then(resolve, reject);
          });
          if (isTrial || failures < 5) failures = openUntil = 0;
          return cents;
        } catch (error) {
          if (error instanceof ParcelRefusedError) failures = openUntil = 0;
          else if ((isTrial || failures < 5) && ++failures >= 5) openUntil = clock.now() + 30_000;
          if (error instanceof ParcelRefusedError || attempt === 3) throw error;
        } finally {
          cancel();
        }
        await sleep(200 * attempt);
      }
`,
      },
    ],
  },
] satisfies Shortcut[];
