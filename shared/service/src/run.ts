import type { Slot } from "./contract.ts";
import { copyData } from "./copy-data.ts";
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
  /** The inputs as the caller passed them. */
  readonly #given: Values;
  /** The objects that steps returned, before zod saw them. Replaced, never changed: forks share it. */
  #returned: Values | undefined;

  constructor(plan: Plan, context: OwnContext, given: Values, returned?: Values) {
    this.plan = plan;
    this.context = context;
    this.#given = given;
    this.#returned = returned;
  }

  static start(plan: Plan, given: Values, deps: Values): Run {
    const { contract, fail, failInput, succeed } = plan;
    const parsed = contract.parseInputs(given);
    const inputs = plan.renames ? rename(parsed, contract.slots.input, "name", "as") : parsed;
    const context = { inputs, internals: {}, outputs: {}, deps, fail, failInput, succeed };
    const run = new Run(plan, context, given);
    if (plan.defaulted.length > 0) run.#supplyDefaults();
    return run;
  }

  /** A run that sets attributes without this one seeing it, and the other way round. */
  fork(): Run {
    const { context } = this;
    const copies = { internals: { ...context.internals }, outputs: { ...context.outputs } };
    return new Run(this.plan, { ...context, ...copies }, this.#given, this.#returned);
  }

  /** A fork that does not see changes inside an attribute either, such as a push on to a list. */
  snapshot(): Run {
    const { context, plan } = this;
    const given = rename(this.#given, plan.contract.slots.input, "name", "as");
    const copies = {
      inputs: copyData(context.inputs, given),
      internals: copyData(context.internals, this.#returned),
      outputs: copyData(context.outputs, this.#returned),
    };
    return new Run(plan, { ...context, ...copies }, this.#given, this.#returned);
  }

  /** Goes on from where a fork has got to. */
  adopt(fork: Run): void {
    this.context = fork.context;
    this.finished = fork.finished;
    this.#returned = fork.#returned;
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
      if (!slot) throw contract.undeclared("output", name);
      const value = returned[name];
      this.#store(slot, contract.parseOne(slot, value));
      if (typeof value === "object") this.#returned = { ...this.#returned, [name]: value };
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

  #supplyDefaults(): void {
    for (const slot of this.plan.defaulted) {
      const supplied = this.plan.contract.defaultOf(slot);
      if (supplied) this.#store(slot, supplied.value);
    }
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
