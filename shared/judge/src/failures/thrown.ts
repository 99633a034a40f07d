// Words one error on one line.
import type { Place, Thrown } from "../runner.ts";

const MOST_VALUE = 240;
const MOST_MESSAGE = 900;

export function describeThrown(error: Thrown): string {
  let text = describeAlone(error);
  for (let link: Thrown | undefined = error; link; link = link.cause) {
    const isSaid = link === error || text.includes(oneLine(withoutBundler(link.message ?? "")));
    if (!isSaid) text += `; caused by: ${describeAlone(link)}`;
    if (link.sql) text += `; in the SQL: ${shorten(oneLine(link.sql), MOST_MESSAGE)}`;
  }
  return text;
}

function describeAlone(error: Thrown): string {
  if (error.message === undefined) return "Something that is not an Error was thrown.";
  const { name = "Error" } = error;
  const message = withoutBundler(error.message);
  if (isAssertion(error)) return withoutBundler(describeAssertion(message, error));
  const line = shorten(oneLine(name === "Error" ? message : `${name}: ${message}`), MOST_MESSAGE);
  const isBare = error.name === undefined && error.stack.length === 0;
  return isBare ? `A value that is not an Error was thrown: ${line}` : line;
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
    const shown = isHardToSee(expected, actual) ? (text: string) => JSON.stringify(text) : oneLine;
    const [wanted, got] = whereTheyDiffer(shown(expected), shown(actual));
    const isCopy = expected === actual && message.includes("Object.is");
    if (isCopy) return `${comparison[1]}expected the very same object, got a copy of it: ${got}`;
    return `${comparison[1]}expected ${wanted}, got ${got}`;
  }
  const line = oneLine(
    message
      .replace(/^expected \[Function[^\]]*\] to (not )?throw/, "expected it to $1throw")
      .replaceAll("\\'", "'"),
  );
  // These name the error that was wanted, and not the one that came.
  const lacksActual = /^expected (error to|a thrown)/.test(line) && actual !== undefined;
  return shorten(lacksActual ? `${line}, got ${oneLine(actual)}` : line, MOST_MESSAGE);
}

/** Without quotes, empty text and a difference in white space would not show. */
function isHardToSee(a: string, b: string): boolean {
  const [inkA, inkB] = [a, b].map((text) => text.replace(/\s/g, ""));
  return a !== b && (inkA === inkB || inkA === "" || inkB === "");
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
