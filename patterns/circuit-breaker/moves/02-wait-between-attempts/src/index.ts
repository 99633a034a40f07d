import { type Carrier, type Parcel, ParcelRefusedError } from "./carrier.ts";
import type { Clock } from "./clock.ts";
import { retry } from "./retry.ts";

export type { Carrier, Clock, Parcel };
export { ParcelRefusedError };

export function createShipping(carrier: Carrier, clock: Clock) {
  const shouldRetry = (error: unknown) => !(error instanceof ParcelRefusedError);

  return {
    quote(parcel: Parcel): Promise<number> {
      return retry({ waitsMs: [200, 400], shouldRetry, clock }, () => carrier.quote(parcel));
    },
  };
}
