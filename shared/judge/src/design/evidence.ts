// One piece of a rule's evidence against the code: nothing if it holds, or else what was seen.
import { type Call, callsIn, type Evidence } from "@pattern-katas/lesson/model";
import type { Piece } from "../code/module.ts";
import { search } from "../code/plain-text.ts";
import type { Program } from "../code/program.ts";
import { lineOf, type Parsed } from "../code/syntax.ts";
import { atOf, listOf } from "../failure.ts";
import type { Diagnostic, Place } from "../runner.ts";
import type { Observation } from "./calls.ts";
import { leftOverIn } from "./left-over.ts";
import { looseTypeIn } from "./loose-types.ts";

/** The type checker's code for an expected error that did not come. Its text would not help. */
const MISTAKE_COMPILED = 2578;

export interface Scene {
  readonly program: Program;
  /** The code that the step begins with. */
  readonly start: () => Program;
  readonly setAside: ReadonlySet<Parsed>;
  readonly observed: (call: Call) => Observation;
  /** The first type error in each `compiles` sample. */
  readonly refusedUses: ReadonlyMap<string, Diagnostic | undefined>;
}

export interface Seen {
  /** A sentence. */
  readonly what: string;
  readonly where?: Place;
}

export function examine(evidence: Evidence, scene: Scene): Seen | undefined {
  const { program, observed } = scene;
  for (const call of callsIn([{ evidence: [evidence] }])) {
    const { error, ran } = observed(call);
    if (error)
      return { what: `${call.label} could not be run: ${error}`, where: placeOf(ran.at(-1)) };
  }

  if ("runs" in evidence) {
    const { ran } = observed(evidence.call);
    const { pointsAt } = observed(evidence.runs);
    if (pointsAt.length === 0 || pointsAt.some((piece) => ran.includes(piece))) return undefined;
    const what = `${evidence.call.label} never ran ${evidence.runs.label}.`;
    return { what, where: placeOf(ran[0] ?? pointsAt[0]) };
  }
  if ("skips" in evidence) {
    const { ran } = observed(evidence.call);
    const { pointsAt } = observed(evidence.skips);
    if (pointsAt.length === 0 || !pointsAt.every((piece) => ran.includes(piece))) return undefined;
    const what = `${evidence.call.label} also ran ${evidence.skips.label}.`;
    return { what, where: placeOf(pointsAt[0]) };
  }
  if ("holds" in evidence) {
    const { returnedTrue, pointsAt } = observed(evidence.holds);
    return returnedTrue ? undefined : { what: evidence.otherwise, where: placeOf(pointsAt[0]) };
  }
  if ("written" in evidence) return countWritten(evidence, scene);
  if ("typed" in evidence) {
    const piece = observed(evidence.typed).pointsAt.find((it) => looseTypeIn(it, program));
    const what = piece && `${evidence.typed.label} takes \`${looseTypeIn(piece, program)}\`.`;
    return what === undefined ? undefined : { what, where: placeOf(piece) };
  }
  if ("compiles" in evidence) {
    const error = scene.refusedUses.get(evidence.compiles);
    const [, used = ""] = /\bcode\.(\w+)/.exec(evidence.compiles) ?? [];
    const where = placeOf(program.named(used)[0]);
    const cause = error?.code === MISTAKE_COMPILED ? "" : ` The type checker says: ${error?.text}`;
    return error && { what: evidence.otherwise + cause, where };
  }
  if ("exports" in evidence) {
    if (program.exports().has(evidence.exports)) return undefined;
    return { what: `\`src/index.ts\` does not export \`${evidence.exports}\`.` };
  }
  const left = leftOverIn(program, scene.start()).filter(({ file }) => !scene.setAside.has(file));
  const names = left.map(({ name }) => `\`${name}\``);
  return (
    left[0] && { what: `Nothing uses ${listOf(names, "or")} any more.`, where: placeOf(left[0]) }
  );
}

function countWritten(
  evidence: Extract<Evidence, { written: RegExp }>,
  scene: Scene,
): Seen | undefined {
  const { written, what, atMost = Infinity, atLeast = 0 } = evidence;
  const pieces = scopeOf(evidence, scene).filter(({ file }) => !scene.setAside.has(file));
  const found = search(written, pieces);
  if (found.length >= atLeast && found.length <= atMost) return undefined;

  const scope = evidence.in ?? evidence.under;
  const label = typeof scope === "string" ? `\`${scope}\`` : scope?.label;
  const subject =
    label === undefined ? "The code" : evidence.in ? label : `The code behind ${label}`;
  if (found.length < atLeast) {
    const amount = found.length === 0 ? "does not have" : `has only ${found.length} of`;
    return { what: `${subject} ${amount} ${what}.`, where: scope ? placeOf(pieces[0]) : undefined };
  }
  if (atMost === 0) return { what: `${subject} still has ${what}.`, where: found[0] };
  const places = listOf([...new Set(found.map((place) => atOf(place) ?? ""))]);
  return {
    what: `${subject} has ${what} ${found.length} times, at ${places}.`,
    where: found[atMost],
  };
}

function scopeOf(
  { in: inside, under }: Extract<Evidence, { written: RegExp }>,
  { program, observed }: Scene,
): readonly Piece[] {
  if (typeof inside === "string") return program.named(inside);
  if (typeof under === "string") return [...program.reachedFrom(program.named(under))];
  if (inside) return observed(inside).pointsAt;
  if (under) return observed(under).ran;
  return program.files.map((file) => ({ file, node: file.tree.program }));
}

export function placeOf(piece: Piece | undefined): Place | undefined {
  return piece && { file: piece.file.path, line: lineOf(piece.node) };
}
