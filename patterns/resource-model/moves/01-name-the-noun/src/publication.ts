import { HTTPException } from "hono/http-exception";
import type { Article } from "./article.ts";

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

  create({ by }: { by: unknown }): void {
    if (typeof by !== "string" || !VISIBLE.test(by)) {
      throw new HTTPException(422, { message: '"by" must name an editor.' });
    }
    if (this.#article.status === "published") {
      throw new HTTPException(409, { message: "It is already published." });
    }
    this.#article.status = "published";
    this.#article.publishedAt = this.#now();
    this.#article.publishedBy = by;
  }
}
