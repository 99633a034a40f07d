// The plain types that the other modules share. This one imports nothing.

export type Kind = "input" | "internal" | "output";

/** Plain data, so it can go straight into a log line or a response body. */
export interface Failure {
  readonly type: string;
  readonly message: string;
  readonly meta: Readonly<Record<string, unknown>>;
}

export type FailureDetails = Pick<Failure, "message"> & Partial<Failure>;
