export interface Article {
  readonly title: string;
  publishedAt: Date | null;
  publishedBy: string | null;
}

export type Clock = () => Date;

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

export function draft(title: string): Article {
  return { title, publishedAt: null, publishedBy: null };
}

export class Invalid extends Error {}
export class Conflict extends Error {}

export class Publication {
  readonly #article: Article;
  readonly #now: Clock;

  constructor(article: Article, now: Clock) {
    this.#article = article;
    this.#now = now;
  }

  get status(): "draft" | "scheduled" | "published" {
    const at = this.#article.publishedAt;
    if (at === null) return "draft";
    return at > this.#now() ? "scheduled" : "published";
  }

  create({ by, at }: { by: unknown; at?: Date }): void {
    const now = this.#now();
    if (typeof by !== "string" || !VISIBLE.test(by)) throw new Invalid('"by" must name an editor.');
    if (at && !(at >= now)) throw new Invalid('"at" must be a time that has not passed.');
    if (this.status !== "draft") throw new Conflict("It is already published.");
    this.#article.publishedAt = new Date(at ?? now);
    this.#article.publishedBy = by;
  }

  destroy(): void {
    if (this.status === "draft") throw new Conflict("It is not published.");
    this.#article.publishedAt = null;
    this.#article.publishedBy = null;
  }
}
