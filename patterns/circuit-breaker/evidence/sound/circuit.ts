export interface Clock {
  now(): number;
  schedule(ms: number, callback: () => void): () => void;
}

export class CircuitOpenError extends Error {
  override readonly name = "CircuitOpenError";
}

export function createCircuit(clock: Clock, isAnswer: (error: unknown) => boolean) {
  let failures = 0;
  let openUntil: number | undefined;
  let era = 0;

  function record(started: number, answered: boolean): void {
    if (started !== era) return;
    failures = answered ? 0 : failures + 1;
    if (answered) openUntil = undefined;
    if (failures >= 5) {
      openUntil = clock.now() + 30_000;
      era += 1;
    }
  }

  return async <T>(attempt: () => Promise<T>): Promise<T> => {
    if (openUntil !== undefined) {
      if (clock.now() < openUntil) throw new CircuitOpenError("The circuit is open.");
      // This attempt is the trial, and no other starts until it ends.
      openUntil = Infinity;
    }
    const started = era;
    try {
      const answer = await attempt();
      record(started, true);
      return answer;
    } catch (error) {
      record(started, isAnswer(error));
      throw error;
    }
  };
}
