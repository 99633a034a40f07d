import type { Slot } from "./contract.ts";
import { type Context, messagesOf, type Values } from "./definition.ts";
import type { Plan } from "./plan.ts";

interface OwnContext extends Context {
  readonly internals: Record<string, unknown>;
  readonly outputs: Record<string, unknown>;
}

/** The state of one call. */
export class Run {
  readonly plan: Plan;
  context: OwnContext;
  /** A step has succeeded early. */
  finished = false;
  /** Only on a fork: whether the stage that it was made for has given up on it. */
  isAbandoned: (() => boolean) | undefined;

  constructor(plan: Plan, context: OwnContext) {
    this.plan = plan;
    this.context = context;
  }

  static start(plan: Plan, given: Values, deps: Values): Run {
    const { contract, fail, failInput, succeed } = plan;
    const parsed = contract.parseInputs(given);
    const inputs = plan.renames ? rename(parsed, contract.slots.input, "name", "as") : parsed;
    const run = new Run(plan, {
      inputs,
      internals: {},
      outputs: {},
      deps,
      fail,
      failInput,
      succeed,
    });
    for (const slot of plan.defaulted) run.#store(slot, contract.parseOne(slot, undefined));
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
    for (const name in returned) {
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
    const { contract, required, renames } = this.plan;
    const { outputs } = this.context;
    for (const { name, as } of required) {
      if (Object.hasOwn(outputs, as)) continue;
      const message = messagesOf(contract.definition).neverSet;
      throw contract.error("output", [{ path: [name], message }]);
    }
    return renames ? rename(outputs, contract.slots.output, "as", "name") : outputs;
  }

  #store(slot: Slot, value: unknown): void {
    const { internals, outputs } = this.context;
    (slot.kind === "output" ? outputs : internals)[slot.as] = value;
  }
}

function rename(values: Values, slots: readonly Slot[], from: "name" | "as", to: "name" | "as") {
  const present = slots.filter((slot) => Object.hasOwn(values, slot[from]));
  return Object.fromEntries(present.map((slot) => [slot[to], values[slot[from]]]));
}

function isValues(value: unknown): value is Values {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
