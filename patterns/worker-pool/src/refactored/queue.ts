/** First in, first out. An array's `shift` moves every other item, which is slow in a long queue. */
export class Queue<Item> {
  readonly #arriving: Item[] = [];
  /** In reverse order, so that the oldest is last. */
  #leaving: Item[] = [];

  push(item: Item): void {
    this.#arriving.push(item);
  }

  shift(): Item | undefined {
    if (this.#leaving.length === 0) this.#leaving = this.#arriving.splice(0).reverse();
    return this.#leaving.pop();
  }
}
