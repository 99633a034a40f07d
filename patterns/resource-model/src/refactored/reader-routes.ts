import { Hono } from "hono";
import type { Article } from "./article.ts";
import { type Clock, Publication } from "./publication.ts";

/** The public's app. An article that is not live looks like one that does not exist. */
export function createReaderApp(articles: ReadonlyMap<string, Article>, now: Clock): Hono {
  const app = new Hono();
  const isLive = (article: Article) => new Publication(article, now).status === "published";

  app.get("/front-page", (c) =>
    c.json([...articles.values()].filter(isLive).map(({ title }) => title)),
  );
  app.get("/articles/:id", (c) => {
    const article = articles.get(c.req.param("id"));
    if (!article || !isLive(article)) return c.text("No article has that id.", 404);
    return c.json({ title: article.title, publishedAt: article.publishedAt });
  });
  return app;
}
