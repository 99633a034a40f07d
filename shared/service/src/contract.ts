import { z } from "zod";
import {
  type Attribute,
  type Definition,
  type Kind,
  messagesOf,
  type Values,
} from "./definition.ts";
import { type ContractError, DefinitionError, type Problem } from "./errors.ts";
import { isObject } from "./is-object.ts";
import { TOO_DEEP } from "./messages.ts";
import { printPath } from "./paths.ts";
import { ruleName } from "./rules.ts";
import { copySchema, DEEP } from "./schema-copy.ts";
import { isAsyncRuleError } from "./synchronous.ts";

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
      z.strictObject(
        Object.fromEntries(this.slots[kind].map((slot) => [slot.name, copySchema(slot.schema)])),
      ),
    );
    // A service's schemas are fixed and used on every call, so compiling them pays.
    this.#inputs = z.compile(this.#objects.input);
    this.#wording = {
      error: (issue) => {
        const messages = messagesOf(definition);
        const rule = ruleName(issue);
        if (rule !== undefined) return messages.brokenRule(rule);
        if (!posesAsClass(issue.input)) return messages.zod?.(issue);
        const disguised = { ...issue };
        Object.assign(disguised, { input: {} });
        const { customError, localeError } = z.config();
        return messages.zod?.(disguised) ?? customError?.(disguised) ?? localeError?.(disguised);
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
    try {
      return { value: this.parseOne(slot, undefined) };
    } catch (error) {
      // Such as `.optional().pipe(z.string())`, which lets undefined in and then refuses it.
      if (slot.schema._zod.optin !== "defaulted") return undefined;
      throw error;
    }
  }

  /** For a name that the programmer wrote, which is safe to print. */
  undeclared(kind: Kind, name: string): ContractError {
    const problems = [{ path: [name], message: messagesOf(this.definition).undeclared }];
    return this.error(kind, problems, z.core.toDotPath);
  }

  error(
    kind: Kind,
    problems: readonly Problem[],
    print = (path: Problem["path"]) => printPath(this.#objects[kind], path),
  ): ContractError {
    const { name, errors } = this.definition;
    const { problem } = messagesOf(this.definition);
    const lines = problems
      .slice(0, PROBLEMS_IN_A_MESSAGE)
      .map(({ path, message }) =>
        path.length === 0 ? message : problem(kind, print(path), message),
      );
    if (problems.length > lines.length) lines.push("…");
    return new errors[kind](name, `[${name}] ${lines.join("; ")}`, problems);
  }

  #parse<T>(kind: Kind, schema: z.ZodType<T>, value: unknown, name?: string): T {
    let parsed;
    try {
      parsed = schema.safeParse(value, this.#wording);
    } catch (error) {
      throw this.#explain(kind, error, name);
    }
    if (parsed.success) return parsed.data;
    throw this.#refuse(kind, parsed.error.issues, name);
  }

  #refuse(kind: Kind, issues: readonly z.core.$ZodIssue[], name?: string): ContractError {
    const { undeclared } = messagesOf(this.definition);
    const problems = issues.flatMap((issue) => {
      const path = name === undefined ? issue.path : [name, ...issue.path];
      if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
      const keys = path.length > DEEP ? issue.keys.slice(0, 1) : issue.keys;
      return keys.map((key) => ({ path: [...path, key], message: undeclared }));
    });
    return this.error(kind, problems);
  }

  /** What to throw when zod has thrown, instead of giving an answer. */
  #explain(kind: Kind, error: unknown, name?: string): unknown {
    if (isAsyncRuleError(error)) {
      const advice = `An ${kind} has an async rule. Rules are synchronous: move it into a step.`;
      return new DefinitionError(this.definition.name, advice);
    }
    if (!(error instanceof RangeError && error.message.includes("call stack"))) return error;
    const { tooDeep = TOO_DEEP } = messagesOf(this.definition);
    return this.error(kind, [{ path: name === undefined ? [] : [name], message: tooDeep }]);
  }
}

/** zod names an object's class, and would take that name from a parsed query string's own key. */
function posesAsClass(input: unknown): boolean {
  return isObject(input) && Object.hasOwn(input, "constructor");
}

function byKind<T>(make: (kind: Kind) => T): Record<Kind, T> {
  return { input: make("input"), internal: make("internal"), output: make("output") };
}
