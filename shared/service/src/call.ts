import type { Class, Definition, Values } from "./definition.ts";
import { ServiceError, ServiceFailure } from "./errors.ts";
import { type Plan, planOf } from "./plan.ts";
import { Failed, type Result, Succeeded } from "./result.ts";
import { Run } from "./run.ts";
import { runActions } from "./steps.ts";
import { join } from "./transactions/current.ts";

type Outcome = Promise<Result<Values>>;

/** One call from outside in: hooks, inputs, steps, outputs. */
export function call(definition: Definition, inputs: Values, deps: Values): Outcome {
  const plan = planOf(definition);
  return join(() => {
    const next = () => execute(plan, inputs, deps);
    if (definition.hooks.length === 0 || plan.standIn) return next();
    const info = { service: definition.name, inputs, deps };
    return definition.hooks.reduceRight((inner, hook) => async () => hook(inner, info), next)();
  });
}

async function execute(plan: Plan, inputs: Values, deps: Values): Outcome {
  const { definition } = plan.contract;
  try {
    const run = Run.start(plan, inputs, deps);
    if (plan.standIn) return new Succeeded(plan.standIn(inputs));
    await runActions(definition.actions, run);
    return new Succeeded(run.outputs());
  } catch (error) {
    return new Failed(toFailure(definition, error));
  }
}

/** The business failure that an exception stands for. Any other exception is thrown on. */
function toFailure({ name, errors, rescues }: Definition, error: unknown): ServiceFailure {
  const options = { cause: error };
  if (error instanceof ServiceFailure) {
    // It may come from a nested `callOrThrow`, on a base with other error classes.
    const { service, type, message, meta } = error;
    return error instanceof errors.failure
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
