import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Article } from "./article.ts";

export type Clock = () => Date;

const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

class PublishArticle {
  call(article: Article, by: unknown, now: Date): void {
    if (typeof by !== "string" || !VISIBLE.test(by)) {
      throw new HTTPException(422, { message: '"by" must name an editor.' });
    }
    if (article.status === "published") {
      throw new HTTPException(409, { message: "It is already published." });
    }
    article.status = "published";
    article.publishedAt = now;
    article.publishedBy = by;
  }
}

class UnpublishArticle {
  call(article: Article): void {
    if (article.publishedAt === null) {
      throw new HTTPException(409, { message: "It is not published." });
    }
    article.publishedBy = null;
    article.publishedAt = null;
    article.status = "draft";
  }
}

export function createApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();

  function find(id: string): Article {
    const article = articles.get(id);
    if (!article) throw new HTTPException(404, { message: "No article has that id." });
    return article;
  }

  app.get("/front-page", (c) => {
    const live = [...articles.values()].filter((article) => article.publishedAt !== null);
    return c.json(live.map((article) => article.title));
  });
  app.get("/articles/:id", (c) => c.json(find(c.req.param("id"))));
  app.post("/articles/:id/publish", async (c) => {
    const article = find(c.req.param("id"));
    const { by } = await readBody(c);
    new PublishArticle().call(article, by, now());
    return c.json(article, 201);
  });
  app.post("/articles/:id/unpublish", (c) => {
    new UnpublishArticle().call(find(c.req.param("id")));
    return c.body(null, 204);
  });
  return app;
}

async function readBody(c: Context): Promise<Record<string, unknown>> {
  const body: unknown = await c.req.json().catch(() => null);
  if (typeof body === "object" && body !== null) return { ...body };
  throw new HTTPException(400, { message: "Send a JSON object." });
}
