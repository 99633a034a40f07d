// Every way in which a transaction says no. Like a DefinitionError, each speaks to the programmer.
import { TransactionError } from "../errors.ts";

export const abandoned = () =>
  new TransactionError("The stage's wrap no longer waits for these steps.");

export const tooLate = (cause: unknown) =>
  new TransactionError(
    "This work was started inside a transaction that has rolled back. " +
      "If it is no part of that transaction, start it with outsideTransaction().",
    { cause },
  );

export const timedOut = (timeout: number) =>
  new TransactionError(
    `The transaction was still open after ${timeout} ms, and is rolled back. ` +
      "Look for a step that never ends, or raise its timeout.",
  );

export const stillLocked = (timeout: number, cause: unknown) =>
  new TransactionError(
    `Another connection kept the database locked for ${timeout} ms. ` +
      "End its transaction sooner, or raise the timeout.",
    { cause },
  );

export const endedByDatabase = (cause?: unknown) =>
  new TransactionError(
    "The database gave up the transaction after an error, so none of it can commit. " +
      "Let that error end the outermost transaction, and retry from there.",
    { cause },
  );

export const statementFailed = (cause: unknown) =>
  new TransactionError(
    "Postgres cannot commit a transaction in which a statement has failed. " +
      "To carry on after an error, give that statement a nested transaction of its own.",
    { cause },
  );

export const undoneByNested = () =>
  new TransactionError(
    "A nested transaction rolled back, and may have undone a write that was made beside it. " +
      "Await the two one after the other, or give the write its own sqliteTransaction().",
  );

export const cannotUndo = () =>
  new TransactionError(
    "A stage's wrap gave up on steps that had already joined this transaction. " +
      "Open a nested transaction in that wrap, or set transactional: false.",
  );

export const strayWrite = () =>
  new TransactionError(
    "This write is no part of the transaction that has the connection, and would be undone " +
      "with it. Send it through sqliteTransaction().",
  );

export const insideQuery = () =>
  new TransactionError(
    "The callback of query() may only send statements. Call services and start transactions " +
      "before or after it.",
  );
