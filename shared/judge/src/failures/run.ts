// Turns a run into the failures that a learner reads: each cause once, in the order to mend them.
import type { Files } from "@pattern-katas/lesson/model";
import type { Program } from "../code/program.ts";
import { atOf, type Failure, listOf } from "../failure.ts";
import type { Diagnostic, Run, Thrown } from "../runner.ts";
import { describeMissingExports, describeMissingMethod } from "./missing.ts";
import { missingExports, missingMethodIn } from "./missing.ts";
import { describeStop } from "./stopped.ts";
import { describeThrown, isAssertion, placeOfThrown } from "./thrown.ts";
import { describeUndefined } from "./undefined-value.ts";

/** What using a name that was never exported looks like, in V8's words and in Firefox's. */
const ABOUT_NOTHING =
  /is not (a function|a constructor|an object or null|(async )?iterable)|\bundefined\b/;

export interface TestOutcome {
  readonly file: string;
  readonly suite: string;
  readonly name: string;
  readonly passed: boolean;
}

interface Symptom {
  readonly kind: "run" | "test";
  readonly name: string;
  readonly error: Thrown;
}

/** Nothing passes by default: a test that was skipped, or a file that did not report, fails. */
export function readRun(
  run: Run,
  testFiles: readonly string[],
  { program, solution }: { program: Program; solution: Files },
): { tests: TestOutcome[]; failures: Failure[] } {
  if (run.stopped) return { tests: [], failures: [describeStop(run.stopped, run)] };
  // Code that does not parse fails everything else too, and none of that would help.
  if (run.syntaxErrors.length > 0) {
    return { tests: [], failures: describeDiagnostics("syntax", run.syntaxErrors.slice(0, 1)) };
  }

  const tests: TestOutcome[] = [];
  const symptoms = run.strayErrors.map((error): Symptom => {
    return { kind: "run", name: "an error that nothing caught", error };
  });
  const said = (message: string): Thrown => ({ name: "Error", message, stack: [] });
  for (const file of testFiles) {
    const { errors = [], tests: results = [] } = run.files.find(({ path }) => path === file) ?? {};
    for (const error of errors)
      symptoms.push({ kind: "run", name: "the code does not load", error });
    if (errors.length > 0) continue;
    if (results.length === 0)
      symptoms.push({ kind: "run", name: file, error: said("None of its tests ran.") });
    for (const { suite, name, passed, error = said("The test did not finish.") } of results) {
      tests.push({ file, suite, name, passed });
      if (!passed) symptoms.push({ kind: "test", name, error });
    }
  }

  const unexplained = symptoms.filter(({ error }) => !isExplainedBy(run.typeErrors, error));
  const missing = unexplained.length > 0 ? missingExports(program, solution) : [];
  const ordered = unexplained.toSorted((a, b) => a.kind.localeCompare(b.kind));
  const code = program.files.map(({ path, text }) => [path, text] as const);
  const files = new Map([...solution, ...code]);
  const causes = byCause(ordered, (error) => causeOf(slipIn(error), missing, program, files));
  return { tests, failures: [...describeDiagnostics("type", run.typeErrors), ...causes] };
}

function describeDiagnostics(kind: string, diagnostics: readonly Diagnostic[]): Failure[] {
  return groups(diagnostics, ({ code, text }) => `${code} ${text}`).map(([first, ...rest]) => {
    const others = [...new Set(rest.map((it) => atOf(it) ?? ""))].filter(
      (at) => at !== atOf(first),
    );
    const also = others.length > 0 ? ` Also at ${listOf(others)}.` : "";
    const name = `${kind} error TS${first.code}`;
    return { kind: "type", name, message: first.text + also, at: atOf(first) };
  });
}

/** The type checker has already pointed at the line that throws, or at the file that is not there. */
function isExplainedBy(typeErrors: readonly Diagnostic[], error: Thrown): boolean {
  const message = error.message ?? "";
  const at = atOf(placeOfThrown(error));
  const isSlip = error.name === "TypeError" || error.name === "ReferenceError";
  return typeErrors.some((found) => {
    if (isSlip && atOf(found) === at) return true;
    const [, name] = /^Cannot find (?:module|name) '(.+?)'/.exec(found.text) ?? [];
    if (name === undefined) return false;
    return message.includes(`${name} is not defined`) || message.includes(`find module '${name}'`);
  });
}

interface Cause {
  /** The same for every symptom of one cause. Undefined if the symptom stands alone. */
  readonly key?: string;
  readonly message: string;
  readonly at?: string;
}

/** A slip in the code is the cause, whichever matcher came across it. */
function slipIn(error: Thrown): Thrown {
  const { cause } = error;
  const isFromMatcher = isAssertion(error) || error.message?.startsWith("promise rejected");
  return isFromMatcher && cause?.message?.startsWith("Cannot read ") ? cause : error;
}

function causeOf(error: Thrown, missing: readonly string[], program: Program, files: Files): Cause {
  const message = describeThrown(error);
  const place = placeOfThrown(error);
  const at = atOf(place);
  const method = missingMethodIn(message);
  const isOwnLine = at?.startsWith("src/") ?? false;

  if (method && !isOwnLine && !missing.includes(method.method)) {
    return { key: `method ${method.method}`, message: describeMissingMethod(method), at };
  }
  // A missing export that a test passes in is `undefined` inside the learner's code too.
  const couldBeExport = isOwnLine ? /of undefined|is undefined|not a function/ : ABOUT_NOTHING;
  if (
    missing.length > 0 &&
    couldBeExport.test(message) &&
    (!isOwnLine || error.name === "TypeError")
  ) {
    return {
      key: "exports",
      message: describeMissingExports(missing, program),
      at: "src/index.ts:1",
    };
  }
  const refusal = sqlRefusalIn(error);
  if (refusal !== undefined) return { key: `${refusal} ${at}`, message, at };
  if (isAssertion(error)) return { message, at };
  const which = describeUndefined(message, place, files);
  return {
    key: `${message} ${isOwnLine && at}`,
    message: which ? `${message}. ${which}` : message,
    at,
  };
}

/** One mistake is in many statements, so this leaves out the words that are taken from each. */
function sqlRefusalIn({ sql, message = "", cause }: Thrown): string | undefined {
  if (sql === undefined) return cause && sqlRefusalIn(cause);
  return message.replace(/^near ".*": /s, "").replace(/: .*/s, "");
}

function byCause(symptoms: readonly Symptom[], explain: (error: Thrown) => Cause): Failure[] {
  const explained = symptoms.map((symptom) => ({ ...symptom, ...explain(symptom.error) }));
  const all = groups(explained, ({ key, name, message, at }) => key ?? `${name} ${message} ${at}`);
  const rank = ([{ key }]: (typeof all)[number]) => (key === "exports" ? 0 : 1);

  return all
    .toSorted((a, b) => rank(a) - rank(b))
    .map(([{ kind, name, message, at }, ...rest]) => {
      const others = rest.filter((symptom) => symptom.kind === "test").length;
      const more = others === 1 ? "1 more test stops" : `${others} more tests stop`;
      return {
        kind,
        name,
        message: others > 0 ? `${message} (${more} at this too.)` : message,
        at,
      };
    });
}

function groups<T>(items: readonly T[], keyOf: (item: T) => string): [T, ...T[]][] {
  const found = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = found.get(keyOf(item));
    if (group) group.push(item);
    else found.set(keyOf(item), [item]);
  }
  return [...found.values()];
}
