import { type Article, UNPUBLISHED } from "./article.ts";

export type Clock = () => Date;

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

export class InvalidPublication extends Error {
  override readonly name = "InvalidPublication";
}

export class PublicationConflict extends Error {
  override readonly name = "PublicationConflict";
}

/** Resource model: the fact that an article is, or will be, in front of readers. */
export class Publication {
  readonly #article: Article;
  readonly #now: Clock;

  constructor(article: Article, now: Clock) {
    this.#article = article;
    this.#now = now;
  }

  get status(): "draft" | "scheduled" | "published" {
    const { publishedAt } = this.#article;
    if (publishedAt === null) return "draft";
    return publishedAt > this.#now() ? "scheduled" : "published";
  }

  create({ by, at }: { by: string; at?: Date }): void {
    const now = this.#now();
    const publishedAt = new Date(at ?? now);
    if (!VISIBLE.test(by)) throw new InvalidPublication('"by" must name an editor.');
    // Not `<`, which an invalid date would slip past.
    if (!(publishedAt >= now)) throw new InvalidPublication('"at" must be now or later.');
    if (this.status !== "draft") throw new PublicationConflict(`It is already ${this.status}.`);
    Object.assign(this.#article, { publishedAt, publishedBy: by });
  }

  destroy(): void {
    if (this.status === "draft") throw new PublicationConflict("It is not published.");
    Object.assign(this.#article, UNPUBLISHED);
  }
}
