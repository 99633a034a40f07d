import { type Carrier, type Parcel, ParcelRefusedError } from "./carrier.ts";
import { CircuitBreaker, CircuitOpenError } from "./circuit-breaker.ts";
import { type Clock, systemClock } from "./clock.ts";
import { retry } from "./retry.ts";
import { withTimeout } from "./timeout.ts";

export type { Carrier, Clock, Parcel };
export { CircuitBreaker, CircuitOpenError, ParcelRefusedError };

export function createShipping(carrier: Carrier, clock: Clock = systemClock) {
  const isFailure = (error: unknown) => !(error instanceof ParcelRefusedError);
  const shouldRetry = (error: unknown) => isFailure(error) && !(error instanceof CircuitOpenError);
  // One breaker for all quotes: what one customer's request learns spares the next.
  const breaker = new CircuitBreaker({ failuresToOpen: 5 });

  return {
    quote(parcel: Parcel): Promise<number> {
      const attempt = () => withTimeout({ ms: 2000, clock }, (stop) => carrier.quote(parcel, stop));
      return retry({ waitsMs: [200, 400], shouldRetry, clock }, () => breaker.run(attempt));
    },
  };
}
