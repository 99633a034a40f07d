/** Command: one change, with its arguments, that can be made later. */
export interface Command {
  execute(): void;
}
