import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";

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

export function createApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();

  function find(id: string): Article {
    const article = articles.get(id);
    if (!article) throw new HTTPException(404, { message: "No article has that id." });
    return article;
  }

  const show = (article: Article) => ({ ...article, status: new Publication(article, now).status });
  app.get("/front-page", (c) =>
    c.json(
      [...articles.values()]
        .filter((a) => new Publication(a, now).status === "published")
        .map((a) => a.title),
    ),
  );
  app.get("/articles/:id", (c) => {
    const shown = show(find(c.req.param("id")));
    if (shown.status !== "scheduled") return c.json(shown);
    return c.json({
      status: "scheduled",
      publishedAt: shown.publishedAt,
      publishedBy: shown.publishedBy,
    });
  });
  app.post("/articles/:id/publication", async (c) => {
    const article = find(c.req.param("id"));
    const { by, at } = await readBody(c);
    new Publication(article, now).create({ by, at: timeOf(at) });
    return c.json(show(article), 201);
  });
  app.delete("/articles/:id/publication", (c) => {
    new Publication(find(c.req.param("id")), now).destroy();
    return c.body(null, 204);
  });
  app.post("/articles/:id/publish", async (c) => {
    const article = find(c.req.param("id"));
    const { by } = await readBody(c);
    new Publication(article, now).create({ by });
    return c.json(show(article), 201);
  });
  app.post("/articles/:id/unpublish", (c) => {
    new Publication(find(c.req.param("id")), now).destroy();
    return c.body(null, 204);
  });
  return app;
}

async function readBody(c: Context): Promise<Record<string, unknown>> {
  const body: unknown = await c.req.json().catch(() => null);
  if (typeof body === "object" && body !== null) return { ...body };
  throw new HTTPException(400, { message: "Send a JSON object." });
}

export class Publication {
  readonly #article: Article;
  readonly #now: Clock;
  constructor(article: Article, now: Clock) {
    this.#article = article;
    this.#now = now;
  }
  get status() {
    const at = this.#article.publishedAt;
    return at === null ? "draft" : at > this.#now() ? "scheduled" : "published";
  }
  create({ by, at }: { by: unknown; at?: Date | undefined }): void {
    const now = this.#now();
    if (typeof by !== "string" || !VISIBLE.test(by))
      throw new HTTPException(422, { message: '"by" must name an editor.' });
    if (at && !(at >= now)) throw new HTTPException(422, { message: "Bad time." });
    if (this.status !== "draft")
      throw new HTTPException(409, { message: "It is already published." });
    this.#article.publishedAt = at ?? now;
    this.#article.publishedBy = by;
  }
  destroy(): void {
    if (this.status === "draft") throw new HTTPException(409, { message: "It is not published." });
    this.#article.publishedAt = null;
    this.#article.publishedBy = null;
  }
}
function timeOf(at: unknown): Date | undefined {
  if (at === undefined) return undefined;
  if (typeof at === "string" && new Date(at).toJSON() === at) return new Date(at);
  throw new HTTPException(422, { message: "Bad time." });
}
