import { type Carrier, type Parcel, ParcelRefusedError } from "./carrier.ts";
import { retry } from "./retry.ts";

export type { Carrier, Parcel };
export { ParcelRefusedError };

export function createShipping(carrier: Carrier) {
  const shouldRetry = (error: unknown) => !(error instanceof ParcelRefusedError);

  return {
    quote(parcel: Parcel): Promise<number> {
      return retry({ attempts: 3, shouldRetry }, () => carrier.quote(parcel));
    },
  };
}
