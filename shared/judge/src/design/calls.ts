// Has the rules' calls made after the tests, in the same run, and reads what they did.
import { type Call, callsIn, type Files, type Step } from "@pattern-katas/lesson/model";
import type { Piece } from "../code/module.ts";
import type { Program } from "../code/program.ts";
import type { Trace } from "../in-tests/recorder.ts";
import { traced } from "./trace.ts";

export const CALLS_FILE = "design/calls.test.ts";

function callsTest(ruleFiles: Files): string {
  const lists = [...ruleFiles.keys()].map(
    (path) => `...(await import(${JSON.stringify(`./${path}`)})).default`,
  );
  return `import { test } from "vitest";
test("the design rules", { timeout: 0 }, async ({ task }) => {
  task.meta.kata = await __kata.record(async () => [
    { default: [${lists.join(", ")}] },
    await import("./src/index.ts"),
  ]);
});
`;
}

export interface Observation {
  readonly ran: readonly Piece[];
  /** The function that the call began in or, if it made a spy, those that called the spy. */
  readonly pointsAt: readonly Piece[];
  readonly returnedTrue: boolean;
  readonly error: string | undefined;
}

/** The folder `design/`: the rules, beside a traced copy of the code and the tests' helpers. */
export function filesForCalls(step: Step, files: Files, program: Program): Files {
  if (callsIn(step.rules).length === 0) return new Map();
  const copies = new Map([
    ...[...files].filter(([path]) => !/^test\/.*\.test\.ts$/.test(path)),
    ...program.files.map((file) => [file.path, traced(file).text] as const),
    ...step.ruleFiles,
  ]);
  return new Map([
    ...[...copies].map(([path, text]) => [`design/${path}`, text] as const),
    [CALLS_FILE, callsTest(step.ruleFiles)],
  ]);
}

/** `note` is what the test in `CALLS_FILE` left. */
export function observe(step: Step, program: Program, note: string): Map<Call, Observation> {
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- `Recorder.record` wrote it
  const traces: Trace[] = JSON.parse(note);
  const functions = new Map(program.files.flatMap((file) => [...traced(file).functions]));
  const piecesOf = (ids: readonly string[]) => ids.flatMap((id) => functions.get(id) ?? []);

  return new Map(
    callsIn(step.rules).map((call, index) => {
      const { ran = [], spiedOn, returnedTrue = false, error } = traces[index] ?? {};
      const pointsAt = piecesOf(spiedOn ?? ran.slice(0, 1));
      return [call, { ran: piecesOf(ran), pointsAt, returnedTrue, error }];
    }),
  );
}
