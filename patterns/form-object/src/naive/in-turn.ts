const lastSave = new WeakMap<object, Promise<unknown>>();

/** Saves once the label's last save has ended, so that a slow answer cannot undo a newer change. */
export function inTurn<T>(label: object, save: () => Promise<T>): Promise<T> {
  const turn = Promise.resolve(lastSave.get(label)?.then(save, save) ?? save());
  lastSave.set(label, turn);
  return turn;
}
