import { z } from "zod";
import {
  type Attribute,
  type Definition,
  type Kind,
  messagesOf,
  type Values,
} from "./definition.ts";
import { type ContractError, DefinitionError, type Problem } from "./errors.ts";
import { printPath } from "./paths.ts";
import { ruleName } from "./rules.ts";

/** A list with a million wrong elements must not make a message of a million lines. */
const PROBLEMS_IN_A_MESSAGE = 5;

export interface Slot extends Attribute {
  readonly kind: Kind;
  readonly name: string;
}

/** Checks values against what a service declares, and words the error when they differ. */
export class Contract {
  readonly definition: Definition;
  readonly slots: Readonly<Record<Kind, readonly Slot[]>>;
  readonly #objects: Readonly<Record<Kind, z.ZodObject>>;
  readonly #inputs: z.ZodObject;
  readonly #wording: { error: z.core.$ZodErrorMap };

  constructor(definition: Definition) {
    this.definition = definition;
    this.slots = byKind((kind) =>
      Object.entries(definition.attributes[kind]).map(([name, { schema, as }]) => {
        return { kind, name, as, schema };
      }),
    );
    this.#objects = byKind((kind) =>
      z.strictObject(Object.fromEntries(this.slots[kind].map((slot) => [slot.name, slot.schema]))),
    );
    // A service's schemas are fixed and used on every call, so compiling them pays.
    this.#inputs = z.compile(this.#objects.input);
    this.#wording = {
      error: (issue) => {
        const messages = messagesOf(definition);
        const rule = ruleName(issue);
        return rule === undefined ? messages.zod?.(issue) : messages.brokenRule(rule);
      },
    };
  }

  /** The inputs, under their declared names. */
  parseInputs(values: unknown): Values {
    return this.#parse("input", this.#inputs, values);
  }

  /** A whole set of outputs, under their declared names. */
  parseOutputs(values: unknown): Values {
    return this.#parse("output", this.#objects.output, values);
  }

  parseOne(slot: Slot, value: unknown): unknown {
    return this.#parse(slot.kind, slot.schema, value, slot.name);
  }

  /** What the schema supplies when it is given nothing, if it supplies anything. */
  defaultOf(slot: Slot): { value: unknown } | undefined {
    return { value: this.parseOne(slot, undefined) };
  }

  error(kind: Kind, problems: readonly Problem[]): ContractError {
    const { name, errors } = this.definition;
    const { problem } = messagesOf(this.definition);
    const lines = problems
      .slice(0, PROBLEMS_IN_A_MESSAGE)
      .map(({ path, message }) =>
        path.length === 0 ? message : problem(kind, printPath(this.#objects[kind], path), message),
      );
    if (problems.length > lines.length) lines.push("…");
    return new errors[kind](name, `[${name}] ${lines.join("; ")}`, problems);
  }

  #parse<T>(kind: Kind, schema: z.ZodType<T>, value: unknown, name?: string): T {
    let parsed;
    try {
      parsed = schema.safeParse(value, this.#wording);
    } catch (error) {
      if (!(error instanceof z.core.$ZodAsyncError)) throw error;
      const advice = `An ${kind} has an async rule. Rules are synchronous: move it into a step.`;
      throw new DefinitionError(this.definition.name, advice);
    }
    if (parsed.success) return parsed.data;

    const { undeclared } = messagesOf(this.definition);
    const problems = parsed.error.issues.flatMap((issue) => {
      const path = name === undefined ? issue.path : [name, ...issue.path];
      return issue.code === "unrecognized_keys"
        ? issue.keys.map((key) => ({ path: [...path, key], message: undeclared }))
        : [{ path, message: issue.message }];
    });
    throw this.error(kind, problems);
  }
}

function byKind<T>(make: (kind: Kind) => T): Record<Kind, T> {
  return { input: make("input"), internal: make("internal"), output: make("output") };
}
