export interface Saveable<T> {
  save(): T;
  restore(snapshot: T): void;
}

export class History<T> {
  private readonly steps: { snapshot: T }[] = [];
  private readonly named = new Map<string, { snapshot: T }>();

  constructor(private readonly subject: Saveable<T>) {}

  record(): void {
    this.steps.push({ snapshot: this.subject.save() });
  }

  undo(): void {
    const step = this.steps.at(-1);
    if (!step) return;
    this.subject.restore(step.snapshot);
    this.steps.pop();
  }

  checkpoint(name: string): void {
    if (this.named.has(name)) throw new Error(`There is already a checkpoint called "${name}".`);
    this.named.set(name, { snapshot: this.subject.save() });
  }

  goTo(name: string): void {
    const target = this.named.get(name);
    if (!target) throw new Error(`There is no checkpoint called "${name}".`);
    const snapshot = this.subject.save();
    this.subject.restore(target.snapshot);
    this.steps.push({ snapshot });
  }
}
