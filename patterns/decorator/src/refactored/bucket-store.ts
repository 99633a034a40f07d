import type { Store } from "./store.ts";

/** The cloud storage that documents are kept in. */
export interface Bucket {
  put(key: string, text: string): Promise<void>;
  get(key: string): Promise<string | undefined>;
  delete(key: string): Promise<void>;
}

/** Concrete component: keeps documents, and does nothing else. */
export class BucketStore implements Store {
  readonly #bucket: Bucket;

  constructor(bucket: Bucket) {
    this.#bucket = bucket;
  }

  async save(id: string, text: string): Promise<void> {
    await this.#bucket.put(keyOf(id), text);
  }

  load(id: string): Promise<string | undefined> {
    return this.#bucket.get(keyOf(id));
  }

  remove(id: string): Promise<void> {
    return this.#bucket.delete(keyOf(id));
  }
}

function keyOf(id: string): string {
  return `docs/${encodeURIComponent(id)}.md`;
}
