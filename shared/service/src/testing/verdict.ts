import { inspect } from "node:util";

const DEPTH = 6;

export function show(value: unknown): string {
  return inspect(nameMatchers(value, DEPTH), {
    depth: DEPTH,
    breakLength: Infinity,
    compact: true,
  });
}

/** `expect.any(Card)` reads as `Any<Card>`, not as the insides of vitest. */
function nameMatchers(value: unknown, depth: number): unknown {
  if (typeof value !== "object" || value === null || depth === 0) return value;
  if ("toAsymmetricMatcher" in value && typeof value.toAsymmetricMatcher === "function") {
    const name: unknown = Reflect.apply(value.toAsymmetricMatcher, value, []);
    return { [inspect.custom]: () => name };
  }
  if (Array.isArray(value)) return value.map((each) => nameMatchers(each, depth - 1));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, each]) => [key, nameMatchers(each, depth - 1)]);
  return Object.fromEntries(entries);
}

export function difference(label: string, expected: unknown, actual: unknown): string {
  return `${label}: expected ${show(expected)}, got ${show(actual)}`;
}

/** A matcher's answer. It passes when nothing differs, so a passing one is read under `.not`. */
export function verdict(subject: string, claim: string, differences: readonly string[]) {
  const pass = differences.length === 0;
  const message = pass
    ? `expected ${subject} not to ${claim}, but it did`
    : [`expected ${subject} to ${claim}`, ...differences].join("\n  ");
  return { pass, message: () => message };
}

/** A misspelt option would otherwise check nothing, and pass. */
export function refuseUnknownOptions(given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new TypeError(`Unknown option "${unknown}". Use one of: ${known.join(", ")}.`);
  }
}
