import { type Call, callsIn, type Files, type Step } from "@pattern-katas/lesson/model";
import { Program } from "../code/program.ts";
import { walk } from "../code/syntax.ts";
import { atOf, type Failure, listOf } from "../failure.ts";
import { describeThrown } from "../failures/thrown.ts";
import type { FileResult } from "../runner.ts";
import { type Observation, observe } from "./calls.ts";
import { examine, placeOf, type Scene } from "./evidence.ts";
import { setAsideIn, unusedIn } from "./left-over.ts";

/** A matter of taste. It is shown under a passing verdict, and blocks nothing. */
export interface Remark {
  readonly message: string;
  readonly at?: string;
}

export interface Review {
  readonly findings: readonly Failure[];
  readonly remarks: readonly Remark[];
  /** The labels of the calls that pointed at none of the code, and so proved nothing. */
  readonly idleCalls: readonly string[];
}

export const NO_REVIEW: Review = { findings: [], remarks: [], idleCalls: [] };

const NOTHING: Observation = { ran: [], pointsAt: [], returnedTrue: false, error: undefined };

/** For code whose tests and types pass. `calls` is the result of the file that made the calls. */
export function review(
  step: Step,
  start: Files,
  program: Program,
  calls: FileResult | undefined,
  refusedUses: Scene["refusedUses"],
): Review {
  const [test] = calls?.tests ?? [];
  const error = calls?.errors[0] ?? test?.error;
  const hasTraces = test?.note !== undefined || callsIn(step.rules).length === 0;
  if (program.unread.length > 0 || !hasTraces) {
    const reason = error ? describeThrown(error) : `cannot read ${listOf(program.unread) || "it"}`;
    const message = `The code works, but its design could not be checked: ${reason}`;
    return { ...NO_REVIEW, findings: [{ kind: "design", name: "the design rules", message }] };
  }

  const observations = observe(step, program, test?.note ?? "[]");
  const observed = (call: Call) => observations.get(call) ?? NOTHING;
  const setAside = setAsideIn(program, start);
  const scene = { program, observed, refusedUses, setAside, start: () => new Program(start) };

  const findings = step.rules.flatMap(({ name, why, evidence }): Failure[] => {
    const seen = evidence.map((one) => examine(one, scene)).find(Boolean);
    if (!seen) return [];
    const sentence = seen.what.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, ".");
    return [{ kind: "design", name, message: `${sentence} ${why}`, at: atOf(seen.where) }];
  });
  const tracing = step.rules.map(({ evidence }) => ({
    evidence: evidence.filter((one) => !("holds" in one)),
  }));
  return {
    // One call that cannot be made may be evidence for several rules.
    findings: findings.filter(
      ({ message }, index) =>
        !findings.slice(0, index).some((earlier) => sameError(earlier.message, message)),
    ),
    remarks: findings.length > 0 ? [] : remarksOn(program),
    idleCalls: callsIn(tracing)
      .filter((call) => observed(call).pointsAt.length === 0)
      .map(({ label }) => label),
  };
}

function sameError(a: string, b: string): boolean {
  const errorIn = (message: string) => / could not be run: (.*?\.) /.exec(message)?.[1];
  return errorIn(a) !== undefined && errorIn(a) === errorIn(b);
}

function remarksOn(program: Program): Remark[] {
  const unused = unusedIn(program);
  const anys = program.files.flatMap((file) => {
    const found: Remark["at"][] = [];
    walk(file.tree.program, (node) => {
      if (node.type === "TSAnyKeyword") found.push(atOf(placeOf({ file, node })));
      // A mixin's constructor and a wrapper of any function have to take `...args: any[]`.
      return node.type !== "RestElement";
    });
    return found;
  });

  const names = listOf(
    unused.map(({ name }) => `\`${name}\``),
    "or",
  );
  const message =
    "`any` turns the type checker off for a value. Could it have a type, or be `unknown`?";
  return [
    ...(unused[0] ? [{ message: `Nothing uses ${names}.`, at: atOf(placeOf(unused[0])) }] : []),
    ...(anys.length > 0 ? [{ message, at: anys[0] }] : []),
  ];
}
