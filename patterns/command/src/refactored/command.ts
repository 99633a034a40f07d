/** Command: one change, with its arguments, that can be made later and taken back. */
export interface Command {
  /** Makes the change, or throws having changed nothing. May be called more than once. */
  execute(): void;
  /** Takes back the latest `execute` that has not been taken back yet. */
  undo(): void;
}
