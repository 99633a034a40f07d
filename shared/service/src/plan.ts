import { z } from "zod";
import { blameInput } from "./blame.ts";
import { Contract, type Slot } from "./contract.ts";
import type { Action, Context, Definition, Values } from "./definition.ts";
import { copySchema } from "./schema-copy.ts";
import { hasDefault, isOmittable } from "./schema-layers.ts";

/** Thrown by `succeed` to leave the step. It is caught before any stage can take it for an error. */
export class EarlySuccess {
  readonly values: Values | undefined;

  constructor(values: Values | undefined) {
    this.values = values;
  }
}

/** Answers in place of a service's hooks and steps. */
export interface StandIn {
  /** Whether the code that is calling may see it. */
  readonly isVisible: () => boolean;
  /** Is given valid inputs, and the stand-ins to ask if they are not for this one. */
  readonly answer: (inputs: Values, earlier: readonly StandIn[]) => Values;
}

/** What all calls of one service share. It is worked out once, and holds nothing about any call. */
export interface Plan extends Pick<Context, "fail" | "failInput" | "succeed"> {
  readonly contract: Contract;
  /** Internals and outputs, by the name that steps use. */
  readonly writable: ReadonlyMap<string, Slot>;
  /** Those of them that have a value before any step sets one. */
  readonly defaulted: readonly Slot[];
  /** The outputs that must be set, by a step or by a default. */
  readonly required: readonly Slot[];
  /** Whether any attribute has another name inside the service. */
  readonly renames: boolean;
  /** The stages that no step follows. */
  readonly lastStages: ReadonlySet<Action>;
  /** Added by the test kit, the latest first. */
  readonly standIns: StandIn[];
}

const plans = new WeakMap<Definition, Plan>();

export function planOf(definition: Definition): Plan {
  let plan = plans.get(definition);
  if (!plan) plans.set(definition, (plan = makePlan(definition)));
  return plan;
}

function makePlan(definition: Definition): Plan {
  const contract = new Contract(definition);
  const writable = [...contract.slots.internal, ...contract.slots.output].map((slot) => ({
    ...slot,
    schema: z.compile(copySchema(slot.schema)),
  }));
  const fail: Context["fail"] = (details) => {
    throw new definition.errors.failure(definition.name, details);
  };
  return {
    contract,
    writable: new Map(writable.map((slot) => [slot.as, slot])),
    defaulted: writable.filter(({ schema }) => hasDefault(schema)),
    required: contract.slots.output.filter(
      ({ schema }) => !isOmittable(schema) || hasDefault(schema),
    ),
    renames: [...contract.slots.input, ...writable].some((slot) => slot.as !== slot.name),
    lastStages: new Set(lastStages(definition.actions)),
    standIns: [],
    fail,
    failInput: (input, { type = "input", message, meta }) =>
      fail({ type, message, meta: blameInput(definition.name, input, meta) }),
    succeed: (values) => {
      throw new EarlySuccess(values);
    },
  };
}

function lastStages(actions: readonly Action[]): Action[] {
  const last = actions.findLast(({ kind }) => kind !== "afterCommit");
  return last?.kind === "stage" ? [last, ...lastStages(last.actions)] : [];
}
