/** Any result but a promise. A plain `void` would let an async function through. */
type NotPromise = void | null | boolean | number | string | (object & { then?: never });

export interface Restorable<Saved> {
  save(): Saved;
  restore(snapshot: Saved): NotPromise;
}

/** Caretaker: keeps snapshots and gives them back. `Saved` is a type that it cannot look into. */
export class History<Saved extends object> {
  readonly #past: Saved[] = [];

  constructor(private readonly subject: Restorable<Saved>) {}

  record(): void {
    this.#past.push(this.subject.save());
  }

  undo(): void {
    const last = this.#past.length - 1;
    const snapshot = this.#past[last];
    if (!snapshot) return;
    this.subject.restore(snapshot);
    // Not `pop`: an editor that records every change may have recorded the restore too.
    this.#past.splice(last);
  }
}
