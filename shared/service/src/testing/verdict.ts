import { inspect } from "node:util";

export function show(value: unknown): string {
  return inspect(value, { depth: 6, breakLength: Infinity });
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
