// What is said of a run that met a limit.
import type { Failure } from "../failure.ts";
import { LIMITS, type Run, type Stop } from "../runner.ts";

function reasons({ limit, memoryBytes = LIMITS.memoryBytes }: Run): Record<Stop, string> {
  const megabytes = memoryBytes / 1024 ** 2;
  const memory = megabytes < 1024 ? `${megabytes} MB` : `${megabytes / 1024} GB`;
  const allowMore = limit ? ` To allow more time, ${limit.raise}.` : "";
  return {
    time: `It ran for ${limit?.seconds ?? LIMITS.seconds} s. Look for an endless loop, or a promise that never settles.${allowMore}`,
    types: "The type checker did not finish. Look for a type that is built from itself.",
    busy: `The run got too little of this machine's time to finish, so your code may well be right. Close other programs, and try again.${allowMore}`,
    output: "It printed more than 1 MB. Look for a console.log inside a loop.",
    memory: `It used more than ${memory} of memory. Look for a collection that only grows.`,
    crash: "The test process ended early. Look for code that kills it or exhausts the heap.",
    tampering: "The code changed the files under test while it ran. Write to a temporary folder.",
    cancelled: "The code was saved again.",
  };
}

export function describeStop(stopped: NonNullable<Run["stopped"]>, run: Run): Failure {
  const { why, during = "loading the code" } = stopped;
  return { kind: "run", name: `stopped during: ${during}`, message: reasons(run)[why] };
}

/** Tests and rules have clocks of their own, which a busy machine sets off too. */
export function sparingTheCode(failures: readonly Failure[], run: Run): readonly Failure[] {
  if (!run.wasStarved) return failures;
  return failures.map((failure) =>
    /(Test|Hook) timed out in|It never finished/.test(failure.message)
      ? { kind: "run", name: failure.name, message: reasons(run).busy }
      : failure,
  );
}
