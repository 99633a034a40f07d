import type { Slot } from "./contract.ts";
import { type Context, messagesOf, type Values } from "./definition.ts";
import { isOmittable, type Plan } from "./plan.ts";

interface OwnContext extends Context {
  readonly internals: Record<string, unknown>;
  readonly outputs: Record<string, unknown>;
}

/** The state of one call. */
export class Run {
  readonly plan: Plan;
  context: OwnContext;
  /** No further step may start. */
  finished = false;

  constructor(plan: Plan, context: OwnContext) {
    this.plan = plan;
    this.context = context;
  }

  static start(plan: Plan, given: unknown, deps: Values): Run {
    const { contract, fail, failInput, succeed } = plan;
    const parsed = contract.parseAll("input", given);
    const inputs = plan.renamesInputs ? underInsideNames(contract.slots.input, parsed) : parsed;
    const run = new Run(plan, {
      inputs,
      internals: {},
      outputs: {},
      deps,
      fail,
      failInput,
      succeed,
    });
    for (const slot of plan.omittable) {
      const initial = contract.parseOne(slot, undefined);
      if (initial !== undefined) run.#store(slot, initial);
    }
    return run;
  }

  /** A copy whose changes this run does not see, and the other way round. */
  fork(): Run {
    const { context } = this;
    const copies = { internals: { ...context.internals }, outputs: { ...context.outputs } };
    return new Run(this.plan, { ...context, ...copies });
  }

  /** Validates and keeps what a step returned. */
  set(step: string, returned: unknown): void {
    if (returned === undefined) return;
    const { contract, writable } = this.plan;
    if (!isValues(returned)) {
      const message = messagesOf(contract.definition).notAnObject(step);
      throw contract.error("output", [{ path: [], message }]);
    }
    for (const name of Object.keys(returned)) {
      const slot = writable.get(name);
      if (!slot) {
        const message = messagesOf(contract.definition).undeclared;
        throw contract.error("output", [{ path: [name], message }]);
      }
      this.#store(slot, contract.parseOne(slot, returned[name]));
    }
  }

  /** The outputs under their declared names. Throws if a required one was never set. */
  outputs(): Values {
    const { contract } = this.plan;
    const { outputs } = this.context;
    const value: Record<string, unknown> = {};
    for (const slot of contract.slots.output) {
      if (Object.hasOwn(outputs, slot.as)) value[slot.name] = outputs[slot.as];
      else if (!isOmittable(slot)) {
        const message = messagesOf(contract.definition).neverSet;
        throw contract.error("output", [{ path: [slot.name], message }]);
      }
    }
    return value;
  }

  #store(slot: Slot, value: unknown): void {
    const { internals, outputs } = this.context;
    (slot.kind === "output" ? outputs : internals)[slot.as] = value;
  }
}

function underInsideNames(slots: readonly Slot[], values: Values): Values {
  const given = slots.filter(({ name }) => Object.hasOwn(values, name));
  return Object.fromEntries(given.map(({ name, as }) => [as, values[name]]));
}

function isValues(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
