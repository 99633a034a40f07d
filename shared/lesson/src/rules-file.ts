import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { readDataFile } from "./data-file.ts";
import { readText } from "./files.ts";
import type { Step } from "./lesson.ts";
import { type Call, isCall, type Rule } from "./rule.ts";

const text = z.string().trim().min(1);
const call = z.custom<Call>(isCall);
const scope = z.union([call, text]).optional();
const count = z.int().nonnegative().optional();

const written = z
  .strictObject({
    written: z.instanceof(RegExp),
    what: text,
    in: scope,
    under: scope,
    atMost: count,
    atLeast: count,
  })
  .refine((it) => it.atMost !== undefined || Boolean(it.atLeast), "needs `atMost` or `atLeast`")
  .refine((it) => !(it.in && it.under), "takes `in` or `under`, not both");

const evidence = z.union(
  [
    z.strictObject({ call, runs: call }),
    z.strictObject({ call, skips: call }),
    z.strictObject({ holds: call, otherwise: text }),
    written,
    z.strictObject({ typed: call }),
    z.strictObject({ compiles: text, otherwise: text }),
    z.strictObject({ exports: text }),
    z.strictObject({ leftOver: z.literal(false) }),
  ],
  "must be one of { call, runs }, { call, skips }, { holds, otherwise }, { written, what, atMost }, " +
    "{ typed }, { compiles, otherwise }, { exports } or { leftOver: false }, " +
    "where a call is { label, run }",
);

const rulesSchema = z.array(
  z.strictObject({ name: text, why: text, evidence: z.array(evidence).min(1) }),
);

/**
 * The rules in `dir/rules.ts`, if there is one, and then `more`. `prefix` is where that file lies,
 * seen from the folder that holds the tests.
 */
export function readRules(
  dir: string,
  more: Rule[] = [],
  prefix = "",
): Pick<Step, "rules" | "ruleFiles"> {
  const path = join(dir, "rules.ts");
  if (!existsSync(path)) return { rules: more, ruleFiles: new Map() };
  const rules = readDataFile(path, rulesSchema, postponeImport);
  return {
    rules: [...rules, ...more],
    ruleFiles: new Map([[`${prefix}rules.ts`, readText(path)]]),
  };
}

/** Calls run beside the tests, where the import works. Here the file is only read. */
function postponeImport(name: string): unknown {
  const refuse = () => {
    throw new Error(`it uses "${name}" while it loads. Use imports only inside a call's \`run\`.`);
  };
  return new Proxy({}, { get: (_target, key) => key === "__esModule" || refuse() });
}

/** What a brief says of its rules. */
export function rulesText(rules: readonly Rule[]): string {
  if (rules.length === 0) return "";
  const list = rules.map(({ name }) => `- ${name}`).join("\n");
  return `Once the tests pass, the design is checked too:\n\n${list}`;
}
