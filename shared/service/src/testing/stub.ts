import type { Values } from "../definition.ts";
import { ServiceError, type ServiceFailure } from "../errors.ts";
import { planOf, type StandIn } from "../plan.ts";
import type { AnyService, DeclaredBy, Given, InputsOf } from "../types.ts";
import type { FailureDetails } from "../vocabulary.ts";
import { givenInputs, type InputPattern, toPredicate } from "./input-patterns.ts";
import { untilTestEnds } from "./stub-scope.ts";
import { show } from "./verdict.ts";

type OutputArguments<Outputs> = {} extends Outputs ? [outputs?: Outputs] : [outputs: Outputs];

/** Each `succeeds` or `fails` answers one call, in order, and the last answers all the rest. */
export interface Stub<Outputs> {
  /** The inputs of each call that this stub has answered. */
  readonly calls: readonly unknown[];
  succeeds(...args: OutputArguments<Outputs>): Stub<Outputs>;
  fails(details: FailureDetails, errorClass?: typeof ServiceFailure): Stub<Outputs>;
}

/** Thrown when a stubbed service has no answer. */
export class StubError extends ServiceError {}

/**
 * Answers `call` and `callOrThrow` in place of the service until the end of the current test.
 * Of several stubs that match a call, the latest answers.
 */
export function stub<S extends AnyService>(
  service: S,
  inputs?: InputPattern<InputsOf<S>>,
): Stub<Given<DeclaredBy<S>["output"]>>;
export function stub(
  { definition }: AnyService,
  pattern: InputPattern<Values> = "any",
): Stub<Values> {
  const { contract, standIns } = planOf(definition);
  const matches = toPredicate(contract, pattern);
  const answers: (() => Values)[] = [];
  const calls: unknown[] = [];
  const refuse = (reason: string) =>
    new StubError(definition.name, `[${definition.name}] ${reason}`);

  // First, because it throws outside a test, and nothing would then undo the stub.
  const isVisible = untilTestEnds(() => void standIns.splice(standIns.indexOf(standIn), 1));
  const standIn = { isVisible, answer: respond };
  standIns.unshift(standIn);

  function respond(inputs: Values, [next, ...rest]: readonly StandIn[]): Values {
    if (!matches(givenInputs(inputs))) {
      if (next) return next.answer(inputs, rest);
      throw refuse(`No stub matches the inputs ${show(inputs)}.`);
    }
    const answer = answers[calls.length] ?? answers.at(-1);
    if (!answer) throw refuse("The stub has no answer. Add .succeeds() or .fails().");
    calls.push(inputs);
    return answer();
  }

  const self: Stub<Values> = {
    calls,
    succeeds(outputs = {}) {
      // Once now, to refuse a wrong stub on its own line, and again for each caller's own copy.
      contract.parseOutputs(outputs);
      answers.push(() => contract.parseOutputs(outputs));
      return self;
    },
    fails(details, errorClass = definition.errors.failure) {
      answers.push(() => {
        throw new errorClass(definition.name, details);
      });
      return self;
    },
  };
  return self;
}
