/** The last in line for each connection, and for each transaction's savepoints and queries. */
const lines = new WeakMap<object, Promise<void>>();

const ignore = () => {};

/** Runs `work` once everything before it in `owner`'s line has settled. */
export function inTurn<T>(owner: object, work: () => Promise<T>): Promise<T> {
  const turn = Promise.resolve(lines.get(owner)).then(work);
  lines.set(owner, turn.then(ignore, ignore));
  return turn;
}

/** Resolves when all that is in `owner`'s line has settled. */
export function lineCleared(owner: object): Promise<void> | undefined {
  return lines.get(owner);
}
