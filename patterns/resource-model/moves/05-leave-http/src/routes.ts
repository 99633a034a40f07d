import { type Context, type Env, Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Article } from "./article.ts";
import { type Clock, InvalidPublication, Publication, PublicationConflict } from "./publication.ts";

type ArticleContext = Context<Env, "/articles/:id">;

/** The editors' app. It shows drafts and changes any article, so it belongs behind their sign-in. */
export function createApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();

  function view(article: Article) {
    // A spread alone would miss these on a record whose fields are getters.
    const { title, publishedAt, publishedBy } = article;
    const { status } = new Publication(article, now);
    return { ...article, title, publishedAt, publishedBy, status };
  }

  function find(c: ArticleContext): Article {
    return articles.get(c.req.param("id")) ?? refuse(404, "No article has that id.");
  }

  app.get("/front-page", (c) => {
    const live = [...articles.values()].map(view).filter(({ status }) => status === "published");
    return c.json(live.map(({ title }) => title));
  });
  app.get("/articles/:id", (c) => c.json(view(find(c))));
  app.post("/articles/:id/publish", async (c) => {
    const article = find(c);
    const fields = await readPublication(c);
    orRefuse(() => new Publication(article, now).create(fields));
    return c.json(view(article), 201);
  });
  app.post("/articles/:id/unpublish", (c) => {
    orRefuse(() => new Publication(find(c), now).destroy());
    return c.body(null, 204);
  });
  return app;
}

/** Gives the model's refusals a status. Any other error goes on to the app's error handler. */
function orRefuse(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (error instanceof InvalidPublication) refuse(422, error.message);
    if (error instanceof PublicationConflict) refuse(409, error.message);
    throw error;
  }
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
