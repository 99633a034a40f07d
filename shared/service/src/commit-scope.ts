// A nested service is not told that it runs inside its caller's stage. It finds out here, through
// the async context, which follows one chain of calls and no other.
import { AsyncLocalStorage } from "node:async_hooks";
import { type Definition, messagesOf } from "./definition.ts";
import { AfterCommitError } from "./errors.ts";

export interface Work {
  readonly name: string;
  readonly run: () => unknown;
}

interface Scope {
  readonly outer: Scope | undefined;
  readonly work: Work[];
  readonly calls: Promise<unknown>[];
  open: boolean;
}

const scopes = new AsyncLocalStorage<Scope>();

/** A timer set in a stage keeps the stage's context after it has ended, so skip those that have. */
function openScope(): Scope | undefined {
  let scope = scopes.getStore();
  while (scope && !scope.open) scope = scope.outer;
  return scope;
}

/** Runs a stage's steps, and resolves to the after-commit work that they and their calls reached. */
export async function inScope(steps: () => Promise<void>): Promise<readonly Work[]> {
  const scope: Scope = { outer: openScope(), work: [], calls: [], open: true };
  try {
    await scopes.run(scope, steps);
    return scope.work;
  } finally {
    // `Promise.all` rejects while its other calls are still going. If the stage rolled back now,
    // their next writes would land outside the transaction, and stay.
    while (scope.calls.length > 0) await Promise.allSettled(scope.calls.splice(0));
    scope.open = false;
  }
}

/** Keeps the surrounding stage, if there is one, from ending before this call has. */
export function holdStageFor<T>(call: Promise<T>): Promise<T> {
  const scope = openScope();
  if (!scope) return call;
  scope.calls.push(call);
  // A promise of the caller's own, so a rejection that nobody awaits is still reported.
  return call.then((value) => value);
}

/** Hands work to the surrounding stage. With none, nothing is left to commit, so it runs now. */
export async function afterCommit(definition: Definition, work: readonly Work[]): Promise<void> {
  const scope = openScope();
  if (scope) {
    for (const each of work) scope.work.push(each);
    return;
  }
  const names = [];
  const errors = [];
  for (const { name, run } of work) {
    try {
      await run();
    } catch (error) {
      names.push(name);
      errors.push(error);
    }
  }
  if (errors.length > 0) {
    const message = messagesOf(definition).afterCommit(names.join(", "));
    throw new AfterCommitError(definition.name, `[${definition.name}] ${message}`, errors);
  }
}
