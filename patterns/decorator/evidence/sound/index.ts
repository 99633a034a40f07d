/** The cloud storage that documents are kept in. */
export interface Bucket {
  put(key: string, text: string): Promise<void>;
  get(key: string): Promise<string | undefined>;
  delete(key: string): Promise<void>;
}

export type LogEntry =
  | { readonly id: string; readonly outcome: "saved" }
  | { readonly id: string; readonly outcome: "failed"; readonly error: unknown };

export interface Timer {
  now(): number;
  record(ms: number): void;
}

export interface Flags {
  readonly validate?: boolean;
  readonly log?: (entry: LogEntry) => void;
  readonly timer?: Timer;
}

export interface Store {
  save(id: string, text: string): Promise<void>;
  load(id: string): Promise<string | undefined>;
  remove(id: string): Promise<void>;
}

class Layer implements Store {
  constructor(
    private readonly next: Store,
    readonly save: Store["save"],
  ) {}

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
      if (text.trim() === "") throw new Error(`Document ${id} is blank.`);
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

export function createStore(bucket: Bucket, { validate, log, timer }: Flags = {}): Store {
  const plain: Store = {
    save: (id, text) => bucket.put(keyOf(id), text),
    load: (id) => bucket.get(keyOf(id)),
    remove: (id) => bucket.delete(keyOf(id)),
  };
  const timed = timer ? new TimingStore(plain, timer) : plain;
  const logged = log ? new LoggingStore(timed, log) : timed;
  return validate ? new ValidatingStore(logged) : logged;
}

function keyOf(id: string): string {
  return `docs/${encodeURIComponent(id)}.md`;
}
