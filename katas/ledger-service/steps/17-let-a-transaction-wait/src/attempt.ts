import { type Failure, type Result, succeed } from "./result.ts";

class Refusal extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

export function orThrow<Value>(result: Result<Value>): Value {
  if (result.ok) return result.value;
  throw new Refusal(result.error);
}

/** Goes outside the transaction, so that a failure has rolled it back before it is returned. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Result<Value>> {
  try {
    return succeed(await work());
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, error: error.failure };
    throw error;
  }
}
