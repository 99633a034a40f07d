import { HTTPException } from "hono/http-exception";
import { type Article, UNPUBLISHED } from "./article.ts";

export type Clock = () => Date;

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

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
    if (!VISIBLE.test(by)) {
      throw new HTTPException(422, { message: '"by" must name an editor.' });
    }
    if (this.status !== "draft") {
      throw new HTTPException(409, { message: "It is already published." });
    }
    this.#article.publishedAt = this.#now();
    this.#article.publishedBy = by;
  }

  destroy(): void {
    if (this.status === "draft") {
      throw new HTTPException(409, { message: "It is not published." });
    }
    Object.assign(this.#article, UNPUBLISHED);
  }
}
