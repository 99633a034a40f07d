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
