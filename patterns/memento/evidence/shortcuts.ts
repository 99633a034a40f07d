import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The locks are one more public field",
    refusedBy: "Locks are private: they are not a public field, and do not show in `shapes`.",
    edits: [
      {
        file: "index.ts",
        find: `  shapes: Shape[] = [];

`,
        replace: `  shapes: Shape[] = [];

  locks: string[] = [];

  lock(name: string): void {
    if (!this.shapes.some((shape) => shape.name === name)) throw new Error(\`No shape "\${name}".\`);
    this.locks.push(name);
  }

  save() {
    return structuredClone({ background: this.background, shapes: this.shapes, locks: this.locks });
  }

  restore(snapshot: { background: string; shapes: Shape[]; locks: string[] }): void {
    this.background = snapshot.background;
    this.shapes = structuredClone(snapshot.shapes);
    this.locks = [...snapshot.locks];
  }

`,
      },
      {
        file: "index.ts",
        find: `    if (!shape) throw new Error(\`There is no shape called "\${name}". Add it first.\`);
    shape.x = x;
`,
        replace: `    if (!shape) throw new Error(\`There is no shape called "\${name}". Add it first.\`);
    if (this.locks.includes(name)) throw new Error(\`"\${name}" is locked.\`);
    shape.x = x;
`,
      },
      {
        file: "index.ts",
        find: `
export class History {
  readonly #past: { background: string; shapes: Shape[] }[] = [];

  constructor(private readonly drawing: Drawing) {}

  record(): void {
    this.#past.push({
      background: this.drawing.background,
      shapes: this.drawing.shapes.map(({ name, x, y }) => ({ name, x, y })),
    });
  }
`,
        replace: `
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
`,
      },
      {
        file: "index.ts",
        find: `  undo(): void {
    const copy = this.#past.pop();
    if (!copy) return;
    this.drawing.background = copy.background;
    this.drawing.shapes = copy.shapes;
  }
`,
        replace: `  undo(): void {
    const step = this.steps.at(-1);
    if (!step) return;
    this.subject.restore(step.snapshot);
    this.steps.pop();
  }

  checkpoint(name: string): void {
    if (this.named.has(name)) throw new Error(\`There is already a checkpoint called "\${name}".\`);
    this.named.set(name, { snapshot: this.subject.save() });
  }

  goTo(name: string): void {
    const target = this.named.get(name);
    if (!target) throw new Error(\`There is no checkpoint called "\${name}".\`);
    const snapshot = this.subject.save();
    this.subject.restore(target.snapshot);
    this.steps.push({ snapshot });
  }
`,
      },
    ],
  },
  {
    title: "The history still copies a drawing's fields",
    refusedBy: "`History` treats a drawing like any other subject, and names none of its fields.",
    edits: [
      {
        file: "index.ts",
        find: `  shapes: Shape[] = [];

`,
        replace: `  shapes: Shape[] = [];

  #locks: string[] = [];

  lock(name: string): void {
    if (!this.shapes.some((shape) => shape.name === name)) throw new Error(\`No shape "\${name}".\`);
    this.#locks.push(name);
  }

  save() {
    return structuredClone({ background: this.background, shapes: this.shapes, locks: this.#locks });
  }

  restore(snapshot: { background: string; shapes: Shape[]; locks: string[] }): void {
    this.background = snapshot.background;
    this.shapes = structuredClone(snapshot.shapes);
    this.#locks = [...snapshot.locks];
  }

`,
      },
      {
        file: "index.ts",
        find: `    if (!shape) throw new Error(\`There is no shape called "\${name}". Add it first.\`);
    shape.x = x;
`,
        replace: `    if (!shape) throw new Error(\`There is no shape called "\${name}". Add it first.\`);
    if (this.#locks.includes(name)) throw new Error(\`"\${name}" is locked.\`);
    shape.x = x;
`,
      },
      {
        file: "index.ts",
        find: `
export class History {
  readonly #past: { background: string; shapes: Shape[] }[] = [];

  constructor(private readonly drawing: Drawing) {}

  record(): void {
    this.#past.push({
      background: this.drawing.background,
      shapes: this.drawing.shapes.map(({ name, x, y }) => ({ name, x, y })),
    });
  }
`,
        replace: `
export interface Saveable<T> {
  save(): T;
  restore(snapshot: T): void;
}

export class History<T> {
  private readonly steps: { snapshot: T }[] = [];
  private readonly named = new Map<string, { snapshot: T }>();

  constructor(private readonly subject: Saveable<T>) {}

  record(): void {
    const snapshot = this.subject.save();
    if (this.subject instanceof Drawing) {
      Object.assign(snapshot as object, {
        background: this.subject.background,
        shapes: this.subject.shapes.map(({ name, x, y }) => ({ name, x, y })),
      });
    }
    this.steps.push({ snapshot });
  }
`,
      },
      {
        file: "index.ts",
        find: `  undo(): void {
    const copy = this.#past.pop();
    if (!copy) return;
    this.drawing.background = copy.background;
    this.drawing.shapes = copy.shapes;
  }
`,
        replace: `  undo(): void {
    const step = this.steps.at(-1);
    if (!step) return;
    this.subject.restore(step.snapshot);
    this.steps.pop();
  }

  checkpoint(name: string): void {
    if (this.named.has(name)) throw new Error(\`There is already a checkpoint called "\${name}".\`);
    this.named.set(name, { snapshot: this.subject.save() });
  }

  goTo(name: string): void {
    const target = this.named.get(name);
    if (!target) throw new Error(\`There is no checkpoint called "\${name}".\`);
    const snapshot = this.subject.save();
    this.subject.restore(target.snapshot);
    this.steps.push({ snapshot });
  }
`,
      },
    ],
  },
  {
    title: "The history's type accepts only a drawing's snapshots",
    refusedBy: "`History` treats a drawing like any other subject, and names none of its fields.",
    from: "solution",
    edits: [
      {
        file: "history.ts",
        find: "export class History<Saved extends object> {",
        replace: `type Saved = ReturnType<import("./drawing.ts").Drawing["save"]>;

export class History {`,
      },
    ],
  },
  {
    title: "The locks are a public field with an underscore",
    refusedBy: "Locks are private: they are not a public field, and do not show in `shapes`.",
    from: "solution",
    edits: [
      {
        file: "drawing.ts",
        find: "  readonly #key = Symbol();",
        replace: "  readonly #key = Symbol();\n  _locks = new Set<string>();",
      },
      {
        file: "drawing.ts",
        find: "this.#contents);",
        replace: "{ ...this.#contents, locked: this._locks });",
      },
      {
        file: "drawing.ts",
        find: "snapshot.open(this.#key);",
        replace: "snapshot.open(this.#key);\n    this._locks = this.#contents.locked;",
      },
      { file: "drawing.ts", find: "this.#contents.locked.has", replace: "this._locks.has" },
      { file: "drawing.ts", find: "this.#contents.locked.add", replace: "this._locks.add" },
    ],
  },
] satisfies Shortcut[];
