/** A rule's brackets and words, read from left to right. Only white space is ever skipped. */
export class Tokens {
  readonly #tokens: readonly RegExpExecArray[];
  #next = 0;

  constructor(text: string) {
    this.#tokens = [...text.matchAll(/[()]|[^\s()]+/g)];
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
}
