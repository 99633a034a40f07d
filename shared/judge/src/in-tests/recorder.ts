import { type Call, callsIn, type Rule, type Tools } from "@pattern-katas/lesson/model";

/** What one call did. Functions go by the ids that the traced copy reports. */
export interface Trace {
  /** In the order that they first ran. */
  readonly ran: readonly string[];
  /** The functions that called a spy, if the call made one. */
  readonly spiedOn?: readonly string[];
  readonly returnedTrue: boolean;
  readonly error?: string;
}

/** The global `__kata`, to which the traced copy of the code reports. */
export class Recorder {
  /** Rules count only once the tests pass, so after a failure their calls are not made. */
  hasFailedTest = false;
  /** How long one call may take. */
  patienceMs = 3000;
  #ran = new Set<string>();
  #caller = "";
  // A test may leave fake timers in place.
  readonly #timers = { set: setTimeout.bind(globalThis), clear: clearTimeout.bind(globalThis) };

  enter(id: string): void {
    this.#ran.add(id);
  }

  from(id: string): [] {
    this.#caller = id;
    return [];
  }

  /** One trace for each of `callsIn(rules)`, as JSON. */
  async record(load: () => Promise<[{ default: Rule[] }, unknown]>): Promise<string | undefined> {
    if (this.hasFailedTest) return undefined;
    const [{ default: rules }, code] = await load();
    const traces: Trace[] = [];
    for (const call of callsIn(rules)) traces.push(await this.#trace(call, code));
    return JSON.stringify(traces);
  }

  async #trace({ run }: Call, code: unknown): Promise<Trace> {
    let spiedOn: Set<string> | undefined;
    const watch: Tools["watch"] = (value) => {
      this.#ran = new Set();
      spiedOn?.clear();
      return value;
    };
    const spy: Tools["spy"] = (fake = () => {}) => {
      const callers = (spiedOn ??= new Set());
      return new Proxy(fake, {
        apply: (target, self, args): unknown => {
          callers.add(this.#caller);
          return Reflect.apply(target, self, args);
        },
      });
    };

    watch();
    const outcome = await this.#inTime(() => run(code, { watch, spy })).then(
      (result) => ({ returnedTrue: result === true }),
      (error: unknown) => ({ returnedTrue: false, error: String(error) }),
    );
    return { ...outcome, ran: [...this.#ran], spiedOn: spiedOn && [...spiedOn] };
  }

  #inTime(work: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const timer = this.#timers.set(
        () => reject(new Error("It never finished.")),
        this.patienceMs,
      );
      void (async () => work())()
        .then(resolve, reject)
        .finally(() => this.#timers.clear(timer));
    });
  }
}
