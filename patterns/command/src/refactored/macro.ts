import type { Command } from "./command.ts";

/** Macro command: several commands that run, and are undone, as one. */
export function macro(commands: readonly Command[]): Command {
  const steps = [...commands];
  return {
    execute: () => allOrNothing(steps, "execute", "undo"),
    undo: () => allOrNothing(steps.toReversed(), "undo", "execute"),
  };
}

function allOrNothing(
  steps: readonly Command[],
  forward: keyof Command,
  back: keyof Command,
): void {
  const done: Command[] = [];
  try {
    for (const step of steps) {
      step[forward]();
      done.push(step);
    }
  } catch (error) {
    try {
      for (const step of done.toReversed()) step[back]();
    } catch (rollbackError) {
      const message = "A macro failed and so did its rollback. Check its changes by hand.";
      throw new AggregateError([error, rollbackError], message, { cause: rollbackError });
    }
    throw error;
  }
}
