// A service as plain data: what the builder collects and a call reads. The types that a service's
// author sees are in types.ts; here they are erased.
import type { z } from "zod";
import type { InputError, InternalError, OutputError, ServiceFailure } from "./errors.ts";
import type { Messages } from "./messages.ts";
import type { Result } from "./result.ts";
import type { FailureDetails, Kind } from "./vocabulary.ts";

export type { Kind };
export type Values = Readonly<Record<string, unknown>>;
export type Class<Instance = unknown> = abstract new (...args: never) => Instance;

export interface Attribute {
  readonly schema: z.ZodType;
  /** The name that steps use. */
  readonly as: string;
}

/** Keyed by declared name: the one that callers and error messages use. */
export type Attributes = Readonly<Record<string, Attribute>>;

export interface Context {
  readonly inputs: Values;
  readonly internals: Values;
  readonly outputs: Values;
  readonly deps: Values;
  readonly fail: (details: FailureDetails) => never;
  readonly failInput: (name: string, details: FailureDetails) => never;
  readonly succeed: (values?: Values) => never;
}

export type Callback = (context: Context) => unknown;

export interface Step {
  readonly kind: "step" | "afterCommit";
  readonly name: string;
  readonly when?: Callback | undefined;
  readonly run: Callback;
}

export interface Stage {
  readonly kind: "stage";
  readonly when?: Callback | undefined;
  readonly wrap?: (run: () => Promise<void>, context: Context) => unknown;
  readonly rollback?: (error: unknown, context: Context) => unknown;
  readonly transactional?: boolean;
  readonly actions: readonly Action[];
}

export type Action = Step | Stage;

export interface Rescue {
  readonly errorClass: Class;
  readonly toFailure: (error: unknown) => FailureDetails;
}

export interface CallInfo<Deps = Values> {
  readonly service: string;
  /** As the caller passed them: not yet validated, and with any passwords still in them. */
  readonly inputs: unknown;
  readonly deps: Deps;
}

export type Hook<Deps = Values> = <R extends Result<unknown>>(
  next: () => Promise<R>,
  call: CallInfo<Deps>,
) => Promise<R>;

export interface ErrorClasses {
  readonly input: typeof InputError;
  readonly internal: typeof InternalError;
  readonly output: typeof OutputError;
  readonly failure: typeof ServiceFailure;
}

export interface Settings {
  readonly errors?: Partial<ErrorClasses>;
  /** A function is asked each time a message is needed, so it can follow the request's language. */
  readonly messages?: Messages | (() => Messages);
}

export interface Definition {
  readonly name: string;
  readonly attributes: Readonly<Record<Kind, Attributes>>;
  readonly actions: readonly Action[];
  readonly rescues: readonly Rescue[];
  readonly hooks: readonly Hook[];
  readonly errors: ErrorClasses;
  readonly messages: Messages | (() => Messages);
}

export function messagesOf({ messages }: Definition): Messages {
  return typeof messages === "function" ? messages() : messages;
}
