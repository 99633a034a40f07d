import type { Restorable } from "../refactored/index.ts";

/** Makes one subject of several, so that one history rewinds all of them or none. */
export function together(...parts: readonly Restorable<unknown>[]): Restorable<object> {
  const saved = new WeakMap<object, unknown[]>();
  const saveAll = () => parts.map((part) => part.save());

  return {
    save() {
      const ticket = {};
      saved.set(ticket, saveAll());
      return ticket;
    },

    restore(ticket) {
      const snapshots = saved.get(ticket);
      if (!snapshots) {
        throw new Error("This snapshot is of something else. Restore it where it was saved.");
      }
      const present = saveAll();
      for (const [index, part] of parts.entries()) {
        try {
          part.restore(snapshots[index]);
        } catch (error) {
          throw rollBack(parts.slice(0, index), present, error);
        }
      }
    },
  };
}

/** Puts back each part that had been restored, and returns the error to throw. */
function rollBack(parts: readonly Restorable<unknown>[], present: unknown[], error: unknown) {
  const errors = [error];
  for (const [index, part] of parts.entries()) {
    try {
      part.restore(present[index]);
    } catch (rollbackError) {
      errors.push(rollbackError);
    }
  }
  if (errors.length === 1) return error;
  return new AggregateError(errors, "A restore failed and so did its rollback. Restore again.");
}
