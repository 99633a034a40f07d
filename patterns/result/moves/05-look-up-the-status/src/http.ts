import type { SpendError } from "./errors.ts";

export interface Reply {
  readonly status: number;
  readonly body: { readonly balanceCents: number } | { readonly error: string };
}

/** A new kind of failure does not compile until it has a status here. */
const STATUS: Record<SpendError["kind"], number> = {
  "invalid-amount": 422,
  "low-balance": 422,
  "unknown-card": 404,
  "store-down": 500,
};

export function replyToFailure(error: SpendError, reportError: (error: unknown) => void): Reply {
  const status = STATUS[error.kind];
  // The log gets the cause. The customer gets only the message.
  if (status === 500) reportError(error);
  return { status, body: { error: error.message } };
}
