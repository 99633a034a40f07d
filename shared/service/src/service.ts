import type { z } from "zod";
import { call } from "./call.ts";
import { declare } from "./declare.ts";
import type {
  Action,
  Callback,
  Class,
  Definition,
  Hook,
  Kind,
  Rescue,
  Settings,
  Stage,
  Step,
  Values,
} from "./definition.ts";
import { InputError, InternalError, OutputError, ServiceFailure } from "./errors.ts";
import { membersOf } from "./members.ts";
import { en } from "./messages.ts";
import { type Plan, planOf } from "./plan.ts";
import type { Service } from "./types.ts";

type DeclareArguments = [
  shape: Record<string, z.ZodType>,
  options?: { as: Record<string, string> },
];
type StepArguments = [run: Callback] | [options: { when: Callback }, run: Callback];

/** Builder: each method returns a new service, so extending one never changes it. */
class Builder {
  readonly definition: Definition;
  readonly #deps: Values;
  #plan: Plan | undefined;

  constructor(definition: Definition, deps: Values) {
    this.definition = definition;
    this.#deps = Object.freeze(deps);
  }

  inputs(...args: DeclareArguments) {
    return this.#declare("input", ...args);
  }

  internals(...args: DeclareArguments) {
    return this.#declare("internal", ...args);
  }

  outputs(...args: DeclareArguments) {
    return this.#declare("output", ...args);
  }

  dependencies(defaults?: Values) {
    return this.#change({}).with(defaults);
  }

  // Keeps the definition, so a stub of this service also answers for the copy.
  with(deps?: Values) {
    return new Builder(this.definition, { ...this.#deps, ...membersOf(deps) });
  }

  step(name: string, ...args: StepArguments) {
    return this.#add(toStep("step", name, args));
  }

  afterCommit(name: string, ...args: StepArguments) {
    return this.#add(toStep("afterCommit", name, args));
  }

  stage(options: Omit<Stage, "kind" | "actions">, build: (stage: Builder) => Builder) {
    const { actions } = build(this.#change({ actions: [] })).definition;
    return this.#add({ ...options, kind: "stage", actions });
  }

  rescue(classes: Class | Class[], toFailure: Rescue["toFailure"]) {
    const added = [classes].flat().map((errorClass) => ({ errorClass, toFailure }));
    return this.#change({ rescues: [...this.definition.rescues, ...added] });
  }

  around(hook: Hook) {
    return this.#change({ hooks: [...this.definition.hooks, hook] });
  }

  configure({ errors, messages = this.definition.messages }: Settings) {
    return this.#change({ errors: { ...this.definition.errors, ...errors }, messages });
  }

  extend(name: string) {
    return this.#change({ name });
  }

  call(inputs: Values = {}) {
    return call((this.#plan ??= planOf(this.definition)), inputs, this.#deps);
  }

  async callOrThrow(inputs?: Values) {
    return (await this.call(inputs)).orThrow();
  }

  #declare(kind: Kind, ...[shape, options]: DeclareArguments) {
    return this.#change({ attributes: declare(this.definition, kind, shape, options?.as) });
  }

  #add(action: Action) {
    return this.#change({ actions: [...this.definition.actions, action] });
  }

  #change(changes: Partial<Definition>): Builder {
    return new Builder({ ...this.definition, ...changes }, this.#deps);
  }
}

function toStep(kind: Step["kind"], name: string, args: StepArguments): Step {
  const [options, run] = args.length === 1 ? [undefined, ...args] : args;
  return { kind, name, when: options?.when, run };
}

export function isService(value: unknown): value is { definition: Definition } {
  return value instanceof Builder;
}

/** Starts a service. Its name appears in errors and is handed to hooks. */
export function service(name: string): Service {
  const definition: Definition = {
    name,
    attributes: { input: {}, internal: {}, output: {} },
    actions: [],
    rescues: [],
    hooks: [],
    errors: {
      input: InputError,
      internal: InternalError,
      output: OutputError,
      failure: ServiceFailure,
    },
    messages: en,
  };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- Service tracks in types what Builder holds as data, and zod checks on every call that the two agree.
  return new Builder(definition, {}) as unknown as Service;
}
