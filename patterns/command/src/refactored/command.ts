/** Any result but a promise. A plain `void` would let an async function through. */
export type NotPromise = void | null | boolean | number | string | (object & { then?: never });

/** Command: one change, with its arguments, that can be made later and taken back. */
export interface Command {
  /** Makes the change, or throws having changed nothing. May be called more than once. */
  execute(): NotPromise;
  /** Takes back the latest `execute` that has not been taken back yet. */
  undo(): NotPromise;
}
