import type { Place } from "./runner.ts";

export interface Failure {
  /** `source` stops the code from being run. `design` is a finding, which a learner may overrule. */
  readonly kind: "source" | "type" | "run" | "test" | "design";
  readonly name: string;
  readonly message: string;
  /** File and line, such as "test/is-prime.test.ts:21". */
  readonly at?: string;
}

export function atOf(place: Place | undefined): string | undefined {
  return place && `${place.file}:${place.line}`;
}

/** "a", "a and b", "a, b and c". */
export function listOf(items: readonly string[], word = "and"): string {
  if (items.length < 2) return items.join("");
  return `${items.slice(0, -1).join(", ")} ${word} ${items.at(-1)}`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
