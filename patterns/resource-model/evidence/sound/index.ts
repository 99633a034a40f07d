import { type Context, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { type Article, type Clock, Conflict, Invalid, Publication } from "./publication.ts";

export * from "./publication.ts";

export function createApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();

  function find(id: string): Article {
    const article = articles.get(id);
    if (!article) throw new HTTPException(404, { message: "No article has that id." });
    return article;
  }

  const view = (article: Article) => ({ ...article, status: new Publication(article, now).status });

  app.get("/front-page", (c) => {
    const live = [...articles.values()].map(view).filter(({ status }) => status === "published");
    return c.json(live.map(({ title }) => title));
  });
  app.get("/articles/:id", (c) => c.json(view(find(c.req.param("id")))));

  async function publish(c: Context) {
    const article = find(c.req.param("id") ?? "");
    const { by, at } = await readBody(c);
    new Publication(article, now).create({ by, at: readTime(at) });
    return c.json(view(article), 201);
  }
  function unpublish(c: Context) {
    new Publication(find(c.req.param("id") ?? ""), now).destroy();
    return c.body(null, 204);
  }
  app.post("/articles/:id/publication", publish).delete(unpublish);
  app.post("/articles/:id/publish", publish);
  app.post("/articles/:id/unpublish", unpublish);

  app.onError((error, c) => {
    if (error instanceof Invalid) return c.text(error.message, 422);
    if (error instanceof Conflict) return c.text(error.message, 409);
    if (error instanceof HTTPException) return error.getResponse();
    return c.text("Internal Server Error", 500);
  });
  return app;
}

async function readBody(c: Context): Promise<Record<string, unknown>> {
  const body: unknown = await c.req.json().catch(() => null);
  if (typeof body === "object" && body !== null) return { ...body };
  throw new HTTPException(400, { message: "Send a JSON object." });
}

function readTime(text: unknown): Date | undefined {
  if (text === undefined) return undefined;
  if (typeof text === "string" && new Date(text).toJSON() === text) return new Date(text);
  throw new HTTPException(422, { message: '"at" must be a time in ISO format.' });
}
