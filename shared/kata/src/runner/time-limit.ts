import { LIMITS } from "@pattern-katas/judge/runner";
import { UsageError } from "../errors.ts";

export const HOW_TO_RAISE = "set KATA_TIME_LIMIT to a number of seconds";

/** How long a run may take, in seconds. */
export function timeLimit(): number {
  const given = process.env["KATA_TIME_LIMIT"]?.trim();
  if (!given) return LIMITS.seconds;
  const seconds = Number(given);
  if (seconds >= 1 && seconds <= 86_400) return seconds;
  throw new UsageError(
    `KATA_TIME_LIMIT is ${JSON.stringify(given)}. Set it to a number of seconds from 1 to 86400, such as 60.`,
  );
}
