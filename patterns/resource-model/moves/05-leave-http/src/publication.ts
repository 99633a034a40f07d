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

  get status(): "draft" | "published" {
    return this.#article.publishedAt === null ? "draft" : "published";
  }

  create({ by }: { by: string }): void {
    if (!VISIBLE.test(by)) throw new InvalidPublication('"by" must name an editor.');
    if (this.status !== "draft") throw new PublicationConflict(`It is already ${this.status}.`);
    Object.assign(this.#article, { publishedAt: this.#now(), publishedBy: by });
  }

  destroy(): void {
    if (this.status === "draft") throw new PublicationConflict("It is not published.");
    Object.assign(this.#article, UNPUBLISHED);
  }
}
