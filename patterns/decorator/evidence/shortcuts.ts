import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The layers are added beside the flags",
    refusedBy:
      "`createStore` builds its store from the three layers, so each extra is written once.",
    edits: [
      {
        file: "index.ts",
        append: `
export interface Store {
  save(id: string, text: string): Promise<void>;
  load(id: string): Promise<string | undefined>;
  remove(id: string): Promise<void>;
}

class Layer implements Store {
  constructor(private readonly next: Store, readonly save: Store["save"]) {}

  load(id: string): Promise<string | undefined> {
    return this.next.load(id);
  }

  remove(id: string): Promise<void> {
    return this.next.remove(id);
  }
}

export class ValidatingStore extends Layer {
  constructor(next: Store) {
    super(next, async (id, text) => {
      if (text.trim() === "") throw new Error(\`Document \${id} is blank.\`);
      await next.save(id, text);
    });
  }
}

export class LoggingStore extends Layer {
  constructor(next: Store, log: (entry: LogEntry) => void) {
    super(next, (id, text) =>
      next.save(id, text).then(
        () => log({ id, outcome: "saved" }),
        (error: unknown) => {
          log({ id, outcome: "failed", error });
          throw error;
        },
      ),
    );
  }
}

export class TimingStore extends Layer {
  constructor(next: Store, timer: Timer) {
    super(next, (id, text) => {
      const start = timer.now();
      return next.save(id, text).finally(() => timer.record(timer.now() - start));
    });
  }
}

`,
      },
    ],
  },
  {
    title: "Each layer is the old store with one flag set",
    refusedBy: "Each extra is in its own layer, and a store with no flags runs none of their code.",
    edits: [
      {
        file: "index.ts",
        append: `
export interface Store {
  save(id: string, text: string): Promise<void>;
  load(id: string): Promise<string | undefined>;
  remove(id: string): Promise<void>;
}

function asBucket(store: Store): Bucket {
  const idOf = (key: string) => decodeURIComponent(key.slice(5, -3));
  return {
    put: (key, text) => store.save(idOf(key), text),
    get: (key) => store.load(idOf(key)),
    delete: (key) => store.remove(idOf(key)),
  };
}

export class ValidatingStore extends BucketStore {
  constructor(store: Store) {
    super(asBucket(store), { validate: true });
  }
}

export class LoggingStore extends BucketStore {
  constructor(store: Store, log: (entry: LogEntry) => void) {
    super(asBucket(store), { log });
  }
}

export class TimingStore extends BucketStore {
  constructor(store: Store, timer: Timer) {
    super(asBucket(store), { timer });
  }
}
`,
      },
    ],
  },
  {
    title: "The layers share a base class that keeps a flag",
    refusedBy: "Each extra is in its own layer, and a store with no flags runs none of their code.",
    from: "solution",
    edits: [
      {
        file: "store-wrapper.ts",
        find: "  constructor(inner: Store) {",
        replace: `  protected validate = false;

  constructor(inner: Store) {`,
      },
      {
        file: "store-wrapper.ts",
        find: "  save(id: string, text: string): Promise<void> {\n",
        replace: `  async save(id: string, text: string): Promise<void> {
    if (this.validate && text.trim() === "") throw new Error(\`Document \${id} is blank.\`);
`,
      },
      {
        file: "layers.ts",
        find: `  override async save(id: string, text: string): Promise<void> {
    if (text.trim() === "") throw new Error(\`Document \${id} is blank.\`);
    await super.save(id, text);
  }
`,
        replace: "  protected override validate = true;\n",
      },
    ],
  },
] satisfies Shortcut[];
