import { DefinitionError } from "./errors.ts";
import type { Run } from "./run.ts";
import { currentTransaction, join } from "./transactions/current.ts";
import { abandoned, cannotUndo } from "./transactions/refusals.ts";
import { carryOut } from "./transactions/transact.ts";
import { Transaction, type Work } from "./transactions/transaction.ts";

export interface Setting {
  readonly transactional: boolean;
  /** Whether the stage's own `wrap` began this transaction. */
  readonly beganInWrap: (transaction: Transaction) => boolean;
  readonly steps: (fork: Run) => Promise<void>;
}

export function notAwaited({ plan }: Run): DefinitionError {
  const { name } = plan.contract.definition;
  return new DefinitionError(name, "A stage's wrap must call run() and await it.");
}

/** One go at a stage's steps. A wrapper that retries makes several, and at most one is kept. */
export class Attempt {
  readonly fork: Run;
  readonly done: Promise<void>;
  settled = false;
  givenUp = false;
  /** The transactions that `wrap` has opened round this attempt, innermost first. */
  readonly #wrapping: readonly Transaction[];
  /** An earlier attempt that committed after all, although `wrap` had stopped waiting for it. */
  readonly #earlier: Promise<Attempt | undefined> | undefined;
  #level: Transaction | undefined;

  constructor(fork: Run, { transactional, beganInWrap, steps }: Setting, previous?: Attempt) {
    this.fork = fork;
    const around = [...(currentTransaction()?.levels() ?? [])].filter(({ database }) => database);
    this.#wrapping = around.filter(beganInWrap);
    this.#earlier = previous?.giveUp(this.#wrapping);

    const work = async () => {
      if (!(await this.#earlier)) await steps(fork);
    };
    const inLevel = (parent: Transaction | undefined) => {
      // In a savepoint, so that a failed attempt leaves no rows whatever `wrap` does with the error.
      this.#level = new Transaction(parent, around[0]?.database);
      if (this.#wrapping.length > 0) this.#level.ifNotAwaited = () => notAwaited(fork);
      return carryOut(this.#level, work);
    };
    const running = transactional || this.#wrapping.length > 0 ? join(inLevel) : work();
    this.done = running.finally(() => (this.settled = true));
    // A wrapper that drops this promise must not bring the process down.
    this.done.catch(() => {});
  }

  /** The after-commit work that the steps and their calls reached. */
  takeWork(): Work[] {
    return this.#level?.work.splice(0) ?? [];
  }

  /** For when `wrap` has returned. Rejects if it swallowed an error of the steps or of the commit. */
  async keep(): Promise<Attempt> {
    const earlier = await this.#earlier;
    if (earlier) return earlier;
    await this.done;
    for (const transaction of this.#wrapping) {
      await transaction.ended;
      if (transaction.state === "rolled back") throw transaction.error;
    }
    this.#level?.end("committed");
    return this;
  }

  /**
   * Undoes the attempt, and the transactions round it that are not `inUse` by the next one.
   * Resolves to the attempt that has committed, if it is too late for that.
   */
  async giveUp(inUse: readonly Transaction[] = []): Promise<Attempt | undefined> {
    this.givenUp = true;
    const level = this.#level;
    if (!level) return this.#earlier;

    const reason = abandoned();
    const own = this.#wrapping.filter((transaction) => !inUse.includes(transaction));
    for (const transaction of [level, ...own]) transaction.abort(reason);
    // The savepoint covers only the innermost of the databases that `wrap` has opened.
    for (const other of this.#wrapping) if (other.database !== level.database) other.doom(reason);
    if (level.database) await level.ended;
    else if (level.state === "ending") level.end("rolled back", reason);
    for (const transaction of own) await transaction.ended;

    const earlier = await this.#earlier;
    if (earlier || level.state !== "committed") return earlier;
    if (own.length > 0 && this.#wrapping.every(({ state }) => state === "committed")) return this;
    level.host?.doom(cannotUndo());
    return undefined;
  }
}
