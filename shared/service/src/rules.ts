// Only what zod has no word for. Everything else in the guide's table of rules is plain zod.
import { z } from "zod";
import type { Class } from "./definition.ts";
import { synchronous } from "./synchronous.ts";

/** A check with a name, which its default message quotes and the test kit can look for. */
export function rule<Value>(
  name: string,
  holds: (value: Value) => boolean,
  message?: string | ((value: Value) => string),
): z.core.$ZodCheck<Value> {
  const params = { rule: name };
  const check = z.check<Value>(({ value, issues }) => {
    if (synchronous(holds(value))) return;
    const text = typeof message === "function" ? message(value) : message;
    issues.push({ code: "custom", input: value, params, message: text, continue: true });
  });
  Object.assign(check._zod.def, { params });
  return check;
}

const namedRule = z.object({ params: z.object({ rule: z.string() }) });

/** The rule behind a zod issue or a check's definition, if `rule` made it. */
export function ruleName(issueOrDefinition: unknown): string | undefined {
  return namedRule.safeParse(issueOrDefinition).data?.params.rule;
}

/** One of these classes itself, not an instance: `z.enum` and `z.literal` take only primitives. */
export function oneOfClasses<const Classes extends readonly Class[]>(
  classes: Classes,
  message?: string,
): z.ZodType<Classes[number], Classes[number]> {
  const names = classes.map(({ name }) => name).join(", ");
  return z.custom<Classes[number]>((value) => classes.some((each) => each === value), {
    params: { rule: `oneOfClasses(${names})`, classes },
    error: message,
  });
}

export interface PasswordOptions {
  readonly min?: number;
  /** A function is given the password, to say what it lacks. Do not quote it. */
  readonly message?: string | ((password: string) => string);
}

/** At least `min` characters, with a lower-case letter, an upper-case letter and a digit. */
export function password({ min = 8, message }: PasswordOptions = {}) {
  const needed = [/\p{Ll}/u, /\p{Lu}/u, /\p{Nd}/u];
  return z.stringFormat(
    "password",
    (text) => text.length >= min && needed.every((kind) => kind.test(text)),
    typeof message === "function"
      ? { error: ({ input }) => (typeof input === "string" ? message(input) : undefined) }
      : message,
  );
}

/** False for null, undefined, false, blank text and empty collections. Zero is present. */
export function isPresent(value: unknown): boolean {
  if (value === undefined || value === null || value === false) return false;
  if (typeof value === "string") return value.trim() !== "";
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof Set || value instanceof Map) return value.size > 0;
  return Object.getPrototypeOf(value) !== Object.prototype || Object.keys(value).length > 0;
}
