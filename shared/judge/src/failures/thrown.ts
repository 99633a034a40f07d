// Words one error on one line.
import type { Place, Thrown } from "../runner.ts";

const MOST_VALUE = 240;
const MOST_MESSAGE = 900;

export function describeThrown(error: Thrown): string {
  const { name = "Error", sql, cause } = error;
  const message = withoutBundler(error.message ?? "Something that is not an Error was thrown.");
  const own = isAssertion(error)
    ? describeAssertion(message, error)
    : shorten(oneLine(name === "Error" ? message : `${name}: ${message}`), MOST_MESSAGE);
  const parts = [own, sql && `in the SQL: ${shorten(oneLine(sql), MOST_MESSAGE)}`];
  const deeper = cause && describeThrown(cause);
  if (deeper && (cause.sql ?? !own.includes(oneLine(cause.message ?? "")))) {
    parts.push(`caused by: ${deeper}`);
  }
  return parts.filter(Boolean).join("; ");
}

export function isAssertion({ name }: Thrown): boolean {
  return name === "AssertionError";
}

/** The learner's own line, if the error or its cause passed through one. Otherwise the test's. */
export function placeOfThrown(error: Thrown): Place | undefined {
  const inSource = (it: Thrown | undefined): Place | undefined =>
    it && (it.stack.find(({ file }) => file.startsWith("src/")) ?? inSource(it.cause));
  return (isAssertion(error) ? inSource(error.cause) : inSource(error)) ?? error.stack[0];
}

function describeAssertion(message: string, { actual, expected }: Thrown): string {
  const comparison = /^(.*?)expected .* to (?:be|(?:deeply |strictly )?equal|match object) /s.exec(
    message,
  );
  const isPlain =
    comparison &&
    !/ (not|to not) (be|deeply|strictly|equal|match)| to be (called|[a-z]+ [a-z]+ )/.test(message);
  if (isPlain && expected !== undefined && actual !== undefined) {
    const [wanted, got] = whereTheyDiffer(oneLine(expected), oneLine(actual));
    return `${comparison[1]}expected ${wanted}, got ${got}`;
  }
  const line = oneLine(
    message.replace(/^expected \[Function[^\]]*\] to throw/, "expected it to throw"),
  );
  // These name the error that was wanted, and not the one that came.
  const lacksActual = /^expected (error to|a thrown)/.test(line) && actual !== undefined;
  return shorten(lacksActual ? `${line}, got ${oneLine(actual)}` : line, MOST_MESSAGE);
}

/** Long values are cut around their first difference. */
function whereTheyDiffer(a: string, b: string): string[] {
  if (Math.max(a.length, b.length) <= MOST_VALUE) return [a, b];
  let same = 0;
  while (same < a.length && a[same] === b[same]) same += 1;
  const from = Math.max(same - MOST_VALUE / 3, 0);
  return [a, b].map((text) => {
    const end = from + MOST_VALUE;
    return `${from > 0 ? "…" : ""}${text.slice(from, end)}${text.length > end ? "…" : ""}`;
  });
}

/** A message says what was wanted first and what happened last, so its middle goes. */
function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most / 2)} … ${text.slice(-most / 2)}` : text;
}

function oneLine(value: string): string {
  return value.replace(/,\n\s*([\]}])/g, " $1").replace(/\n\s*/g, " ");
}

function withoutBundler(message: string): string {
  return message
    .replace(/\(0 ?, ?__vite_ssr_import_\d+__\.([\w$]+)\)/g, "$1")
    .replace(/__vite_ssr_import_\d+__\./g, "");
}
