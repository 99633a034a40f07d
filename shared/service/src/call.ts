import { metaFor } from "./blame.ts";
import type { Class, Definition, Values } from "./definition.ts";
import { ServiceError, ServiceFailure } from "./errors.ts";
import type { Plan } from "./plan.ts";
import { Failed, type Result, Succeeded } from "./result.ts";
import { Run } from "./run.ts";
import { type Ending, runActions } from "./steps.ts";
import { currentTransaction, join } from "./transactions/current.ts";

type Outcome = Promise<Result<Values>>;

/** One call from outside in: hooks, inputs, steps, outputs. */
export function call(plan: Plan, inputs: Values, deps: Values): Outcome {
  return currentTransaction() ? joinAndCall(plan, inputs, deps) : begin(plan, inputs, deps);
}

function joinAndCall(plan: Plan, inputs: Values, deps: Values): Outcome {
  return join(() => begin(plan, inputs, deps));
}

function begin(plan: Plan, inputs: Values, deps: Values): Outcome {
  if (plan.standIns.length > 0) {
    const [latest, ...earlier] = plan.standIns.filter(({ isVisible }) => isVisible());
    if (latest) return standIn(plan, inputs, () => latest.answer(inputs, earlier));
  }
  const { hooks } = plan.contract.definition;
  return hooks.length === 0 ? execute(plan, inputs, deps) : throughHooks(plan, inputs, deps);
}

function throughHooks(plan: Plan, inputs: Values, deps: Values): Outcome {
  const { name, hooks } = plan.contract.definition;
  const info = { service: name, inputs, deps };
  return hooks.reduceRight(
    (inner, hook) => async () => hook(inner, info),
    () => execute(plan, inputs, deps),
  )();
}

async function standIn(plan: Plan, inputs: Values, answer: () => Values): Outcome {
  try {
    plan.contract.parseInputs(inputs);
    return new Succeeded(answer());
  } catch (error) {
    return failed(plan, error);
  }
}

const AS_RESULT: Ending<Result<Values>> = {
  finished: (run) => new Succeeded(run.outputs()),
  threw: (error, run) => failed(run.plan, error),
};

// Not async: a second promise for each call would cost a third as much as the rest of it.
function execute(plan: Plan, inputs: Values, deps: Values): Outcome {
  try {
    return runActions(plan.contract.definition.actions, Run.start(plan, inputs, deps), AS_RESULT);
  } catch (error) {
    return Promise.resolve().then(() => failed(plan, error));
  }
}

function failed(plan: Plan, error: unknown): Result<Values> {
  return new Failed(toFailure(plan.contract.definition, error));
}

/** The business failure that an exception stands for. Any other exception is thrown on. */
function toFailure({ name, errors, rescues }: Definition, error: unknown): ServiceFailure {
  const options = { cause: error };
  if (error instanceof ServiceFailure) {
    // It may come from a nested `callOrThrow`, on a base with other error classes.
    const { service, type, message } = error;
    const meta = metaFor(name, error.meta);
    return error instanceof errors.failure && meta === error.meta
      ? error
      : new errors.failure(service, { type, message, meta }, options);
  }
  const rescue = rescues.findLast(({ errorClass }) => catches(errorClass, error));
  if (!rescue) throw error;
  return new errors.failure(name, rescue.toFailure(error), options);
}

/** Listing `Error` must not hide a broken contract, or report committed work as failed. */
function catches(errorClass: Class, error: unknown): boolean {
  return error instanceof errorClass && !(errorClass === Error && error instanceof ServiceError);
}
