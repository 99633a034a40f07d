import { type Definition, messagesOf } from "../definition.ts";
import { AfterCommitError } from "../errors.ts";
import { currentTransaction } from "./current.ts";
import type { Work } from "./transaction.ts";

/**
 * Passes work to the surrounding transaction. With none, nothing is left to commit, so it runs now.
 * An error names `owner`, or else the service whose work failed first.
 */
export async function afterCommit(work: readonly Work[], owner?: Definition): Promise<void> {
  const transaction = currentTransaction();
  if (transaction) {
    for (const each of work) transaction.work.push(each);
    return;
  }
  const failed = [];
  const errors = [];
  for (const each of work) {
    try {
      await each.run();
    } catch (error) {
      failed.push(each);
      errors.push(error);
    }
  }
  const [first] = failed;
  if (!first) return;
  const names = failed.map(({ name }) => name).join(", ");
  throw afterCommitError(owner ?? first.definition, names, errors);
}

export function afterCommitError(definition: Definition, names: string, errors: unknown[]) {
  const message = messagesOf(definition).afterCommit(names);
  return new AfterCommitError(definition.name, `[${definition.name}] ${message}`, errors);
}
