import { CircuitOpenError, type Clock, createCircuit } from "./circuit.ts";

export { CircuitOpenError };

export interface Parcel {
  readonly postcode: string;
  readonly grams: number;
}

/** The carrier has answered, and the answer is no. Asking again will not change it. */
export class ParcelRefusedError extends Error {
  override readonly name = "ParcelRefusedError";
}

export interface Carrier {
  /** Resolves to the price in cents. Drops the request if `signal` aborts. */
  quote(parcel: Parcel, signal?: AbortSignal): Promise<number>;
}

export function createShipping(carrier: Carrier, clock: Clock) {
  const guard = createCircuit(clock, (error) => error instanceof ParcelRefusedError);

  async function ask(parcel: Parcel): Promise<number> {
    const controller = new AbortController();
    const late = new Promise<never>((_resolve, reject) => {
      controller.signal.addEventListener("abort", () => reject(new Error("No answer in time.")));
    });
    const cancel = clock.schedule(2000, () => controller.abort());
    try {
      return await Promise.race([carrier.quote(parcel, controller.signal), late]);
    } finally {
      cancel();
    }
  }

  return {
    async quote(parcel: Parcel): Promise<number> {
      for (let attempt = 1; ; attempt += 1) {
        try {
          return await guard(() => ask(parcel));
        } catch (error) {
          const isFinal = error instanceof ParcelRefusedError || error instanceof CircuitOpenError;
          if (isFinal || attempt === 3) throw error;
        }
        await new Promise<void>((resolve) => clock.schedule(200 * attempt, resolve));
      }
    },
  };
}
