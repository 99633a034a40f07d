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
    const snapshot = this.#past.at(-1);
    if (!snapshot) return;
    this.#restore(snapshot);
    this.#past.pop();
  }

  #restore(snapshot: Saved): void {
    const depth = this.#past.length;
    try {
      this.subject.restore(snapshot);
    } finally {
      // An editor that records every change may have recorded the restore too, even one that failed.
      this.#past.splice(depth);
    }
  }
}
