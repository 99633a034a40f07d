import type { Failure, FailureDetails, Kind } from "./vocabulary.ts";

/** The parent of every error that this library throws. */
export class ServiceError extends Error {
  readonly service: string;

  constructor(service: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
    this.service = service;
  }
}

/** A business failure: `call` returns it as a result, and `callOrThrow` throws it. */
export class ServiceFailure extends ServiceError implements Failure {
  readonly type: string;
  readonly meta: Failure["meta"];

  constructor(service: string, details: FailureDetails, options?: ErrorOptions) {
    super(service, details.message, options);
    this.type = details.type ?? "base";
    this.meta = details.meta ?? {};
  }
}

export interface Problem {
  /** Starts with the attribute's declared name. */
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** A broken contract is a mistake in the calling code or in a step, so `call` throws it too. */
export abstract class ContractError extends ServiceError {
  abstract readonly kind: Kind;
  readonly problems: readonly Problem[];

  constructor(service: string, message: string, problems: readonly Problem[]) {
    super(service, message);
    this.problems = problems;
  }
}

export class InputError extends ContractError {
  readonly kind = "input";
}

export class InternalError extends ContractError {
  readonly kind = "internal";
}

export class OutputError extends ContractError {
  readonly kind = "output";
}

/** The service is put together wrongly, whatever it is called with. */
export class DefinitionError extends ServiceError {
  constructor(service: string, message: string) {
    super(service, `[${service}] ${message}`);
  }
}

/** The data is committed, and some of the work that follows the commit threw. Do not retry. */
export class AfterCommitError extends ServiceError {
  readonly errors: readonly unknown[];

  constructor(service: string, message: string, errors: readonly unknown[]) {
    super(service, message, { cause: errors[0] });
    this.errors = errors;
  }
}

/** A transaction refused some work, or could not keep it. It belongs to no one service. */
export class TransactionError extends ServiceError {
  constructor(message: string, options?: ErrorOptions) {
    super("", message, options);
  }
}
