import { type Carrier, type Parcel, ParcelRefusedError } from "./carrier.ts";
import { type Clock, systemClock } from "./clock.ts";
import { retry } from "./retry.ts";
import { withTimeout } from "./timeout.ts";

export type { Carrier, Clock, Parcel };
export { ParcelRefusedError };

export function createShipping(carrier: Carrier, clock: Clock = systemClock) {
  const shouldRetry = (error: unknown) => !(error instanceof ParcelRefusedError);

  return {
    quote(parcel: Parcel): Promise<number> {
      const attempt = () => withTimeout({ ms: 2000, clock }, (stop) => carrier.quote(parcel, stop));
      return retry({ waitsMs: [200, 400], shouldRetry, clock }, attempt);
    },
  };
}
