export class RuleError extends SyntaxError {
  override readonly name = "RuleError";

  constructor(
    problem: string,
    /** An index into the rule's text, from 0. */
    readonly position: number,
  ) {
    super(`At position ${position}: ${problem}.`);
  }
}

/** A rule's brackets and words, read from left to right. Only white space is ever skipped. */
export class Tokens {
  readonly #tokens: readonly RegExpExecArray[];
  readonly #end: number;
  #next = 0;

  constructor(text: string) {
    this.#tokens = [...text.matchAll(/[()]|[^\s()]+/g)];
    this.#end = text.length;
  }

  /** The next token, or `undefined` at the end. */
  peek(): string | undefined {
    return this.#tokens[this.#next]?.[0];
  }

  /** Steps over the next token if it is this one. */
  take(token: string): boolean {
    if (this.peek() !== token) return false;
    this.#next++;
    return true;
  }

  error(problem: string): RuleError {
    return new RuleError(problem, this.#tokens[this.#next]?.index ?? this.#end);
  }

  expected(wanted: string): RuleError {
    const found = this.peek();
    return this.error(`expected ${wanted}, but ${found ? `found "${found}"` : "the rule ends"}`);
  }
}
