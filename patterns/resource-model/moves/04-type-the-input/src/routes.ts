import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Article } from "./article.ts";
import { type Clock, Publication } from "./publication.ts";

export function createApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();

  function view(article: Article) {
    // A spread alone would miss these on a record whose fields are getters.
    const { title, publishedAt, publishedBy } = article;
    const { status } = new Publication(article, now);
    return { ...article, title, publishedAt, publishedBy, status };
  }

  function find(id: string): Article {
    const article = articles.get(id);
    if (!article) throw new HTTPException(404, { message: "No article has that id." });
    return article;
  }

  app.get("/front-page", (c) => {
    const live = [...articles.values()].map(view).filter(({ status }) => status === "published");
    return c.json(live.map(({ title }) => title));
  });
  app.get("/articles/:id", (c) => c.json(view(find(c.req.param("id")))));
  app.post("/articles/:id/publish", async (c) => {
    const article = find(c.req.param("id"));
    const fields = await readPublication(c);
    new Publication(article, now).create(fields);
    return c.json(view(article), 201);
  });
  app.post("/articles/:id/unpublish", (c) => {
    new Publication(find(c.req.param("id")), now).destroy();
    return c.body(null, 204);
  });
  return app;
}

function refuse(status: 400 | 404 | 409 | 422, message: string): never {
  throw new HTTPException(status, { message });
}

async function readPublication(c: Context): Promise<{ by: string }> {
  const body: unknown = await c.req.json().catch(() => null);
  if (typeof body !== "object" || body === null) refuse(400, "Send a JSON object.");
  const { by }: Record<string, unknown> = { ...body };
  if (typeof by !== "string") refuse(422, '"by" must name an editor.');
  return { by };
}
