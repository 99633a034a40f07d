import type { MatcherState } from "vitest";
import type { z } from "zod";
import type { Contract, Slot } from "../contract.ts";
import type { Class, Kind } from "../definition.ts";
import { ContractError } from "../errors.ts";
import { planOf } from "../plan.ts";
import { isService } from "../service.ts";
import { describeSchema } from "./describe.ts";
import { difference, refuseUnknownOptions, show, verdict } from "./verdict.ts";

/** zod's name for a type, or the class given to `z.instanceof`. */
export type TypeName = z.core.$ZodTypeDef["type"] | Class;

/** Only what is given is compared. A list must be complete, in any order. */
export interface ExpectedSchema {
  readonly types?: readonly TypeName[];
  readonly required?: boolean;
  readonly optional?: boolean;
  readonly default?: unknown;
  readonly elements?: readonly TypeName[];
  readonly oneOf?: readonly unknown[];
  readonly classes?: readonly Class[];
  readonly rules?: readonly string[];
  readonly formats?: readonly string[];
  readonly schema?: Readonly<Record<string, ExpectedSchema>>;
}

export interface ExpectedAttribute extends ExpectedSchema {
  /** A message may be computed, so it is checked by giving a value and reading the answer. */
  readonly message?: { readonly given: unknown; readonly text: string };
}

const LISTS = ["types", "elements", "oneOf", "classes", "rules", "formats"] as const;
const SINGLES = ["required", "optional", "default"] as const;

export function toHaveAttribute(kind: Kind) {
  return function (
    this: MatcherState,
    received: unknown,
    name: string,
    expected: ExpectedAttribute = {},
  ) {
    if (!isService(received)) throw new TypeError(`Expected a service, got ${show(received)}.`);
    const { contract } = planOf(received.definition);
    const slots = contract.slots[kind];
    const slot = slots.find((each) => each.name === name);
    const { message, ...rest } = expected;
    const differences = slot
      ? [...compare(this, slot.schema, rest, ""), ...compareMessage(contract, slot, message)]
      : [`its ${kind}s are ${show(slots.map((each) => each.name))}`];
    const details = Object.keys(expected).length > 0 ? ` with ${show(expected)}` : "";
    return verdict(received.definition.name, `have ${kind} "${name}"${details}`, differences);
  };
}

function* compare(
  state: MatcherState,
  schema: z.core.$ZodType,
  expected: ExpectedSchema,
  path: string,
): Generator<string> {
  refuseUnknownOptions(expected, [...LISTS, ...SINGLES, "schema"]);
  const actual = describeSchema(schema);
  for (const key of LISTS) {
    const list = expected[key];
    if (list) yield* compareLists(path + key, list, actual[key]);
  }
  for (const key of SINGLES) {
    if (
      key in expected &&
      !state.equals(actual[key], expected[key], [state.utils.iterableEquality])
    ) {
      yield difference(path + key, expected[key], actual[key]);
    }
  }
  if (!expected.schema) return;
  yield* compareLists(`${path}schema`, Object.keys(expected.schema), [...actual.fields.keys()]);
  for (const [key, nested] of Object.entries(expected.schema)) {
    const field = actual.fields.get(key);
    if (field) yield* compare(state, field, nested, `${path}schema.${key}.`);
  }
}

function compareLists(label: string, expected: readonly unknown[], actual: readonly unknown[]) {
  const same =
    expected.every((each) => actual.includes(each)) &&
    actual.every((each) => expected.includes(each));
  return same ? [] : [difference(label, expected, [...new Set(actual)])];
}

function compareMessage(contract: Contract, slot: Slot, expected: ExpectedAttribute["message"]) {
  if (!expected) return [];
  try {
    contract.parseOne(slot, expected.given);
    return [`message: ${show(expected.given)} is accepted`];
  } catch (error) {
    if (!(error instanceof ContractError)) throw error;
    const texts = error.problems.map(({ message }) => message);
    return texts.includes(expected.text) ? [] : [difference("message", expected.text, texts)];
  }
}
