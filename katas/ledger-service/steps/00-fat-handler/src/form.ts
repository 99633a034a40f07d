import type * as z from "zod";
import { fail, type Result, succeed } from "./result.ts";

/** Words a field's errors, as in `z.string(mustBe("text"))`. */
export function mustBe(what: string) {
  return {
    error: ({ input }: { input?: unknown }) =>
      input === undefined ? "is missing" : `must be ${what}`,
  };
}

/** Turns anything at all into typed values, or into one failure that names each bad field. */
export function parseForm<Values>(form: z.ZodType<Values>, input: unknown): Result<Values> {
  const parsed = form.safeParse(input, mustBe("an object"));
  if (parsed.success) return succeed(parsed.data);
  const problems = parsed.error.issues.map(
    ({ path, message }) => `${path.join(".") || "The input"} ${message}.`,
  );
  return fail("invalid", [...new Set(problems)].join(" "));
}
