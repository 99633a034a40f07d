import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`Publication` is a wrapper around the two services",
    refusedBy: "`Publication` holds the rules itself, and does not call the two old services.",
    edits: [
      {
        file: "routes.ts",
        find: `
  app.get("/front-page", (c) => {
    const live = [...articles.values()].filter((article) => article.publishedAt !== null);
    return c.json(live.map((article) => article.title));
  });
  app.get("/articles/:id", (c) => c.json(find(c.req.param("id"))));
  app.post("/articles/:id/publish", async (c) => {
`,
        replace: `
  const show = (article: Article) => ({ ...article, status: new Publication(article, now).status });

  app.get("/front-page", (c) => {
    const live = [...articles.values()].filter((article) => show(article).status === "published");
    return c.json(live.map((article) => article.title));
  });
  app.get("/articles/:id", (c) => c.json(show(find(c.req.param("id")))));
  app.post("/articles/:id/publish", async (c) => {
`,
      },
      {
        file: "routes.ts",
        find: `  });
  return app;
`,
        replace: `  });
  app.post("/articles/:id/publication", async (c) => {
    const article = find(c.req.param("id"));
    const { by, at } = await readBody(c);
    new Publication(article, now).create({ by, at: readTime(at) });
    return c.json(show(article), 201);
  });
  app.delete("/articles/:id/publication", (c) => {
    new Publication(find(c.req.param("id")), now).destroy();
    return c.body(null, 204);
  });
  return app;
`,
      },
      {
        file: "routes.ts",
        append: `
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
    if (at && at < this.#now()) throw new HTTPException(422, { message: "That time has passed." });
    new PublishArticle().call(this.#article, by, at ?? this.#now());
  }

  destroy(): void {
    new UnpublishArticle().call(this.#article);
  }
}

function readTime(text: unknown): Date | undefined {
  if (text === undefined) return undefined;
  if (typeof text === "string" && new Date(text).toJSON() === text) return new Date(text);
  throw new HTTPException(422, { message: '"at" must be a time in ISO format.' });
}
`,
      },
    ],
  },
  {
    title: "The new routes use `Publication`, and the old keep their services",
    refusedBy: "The old routes and the new all use `create` and `destroy`.",
    edits: [
      {
        file: "routes.ts",
        find: `
  app.get("/front-page", (c) => {
    const live = [...articles.values()].filter((article) => article.publishedAt !== null);
    return c.json(live.map((article) => article.title));
  });
  app.get("/articles/:id", (c) => c.json(find(c.req.param("id"))));
  app.post("/articles/:id/publish", async (c) => {
`,
        replace: `
  const show = (article: Article) => ({ ...article, status: new Publication(article, now).status });

  app.get("/front-page", (c) => {
    const live = [...articles.values()].filter((article) => show(article).status === "published");
    return c.json(live.map((article) => article.title));
  });
  app.get("/articles/:id", (c) => c.json(show(find(c.req.param("id")))));
  app.post("/articles/:id/publish", async (c) => {
`,
      },
      {
        file: "routes.ts",
        find: `  });
  return app;
`,
        replace: `  });
  app.post("/articles/:id/publication", async (c) => {
    const article = find(c.req.param("id"));
    const { by, at } = await readBody(c);
    new Publication(article, now).create({ by, at: readTime(at) });
    return c.json(show(article), 201);
  });
  app.delete("/articles/:id/publication", (c) => {
    new Publication(find(c.req.param("id")), now).destroy();
    return c.body(null, 204);
  });
  return app;
`,
      },
      {
        file: "routes.ts",
        append: `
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
    if (typeof by !== "string" || !VISIBLE.test(by))
      throw new HTTPException(422, { message: '"by" must name an editor.' });
    if (at && !(at >= now))
      throw new HTTPException(422, { message: '"at" must be a time that has not passed.' });
    if (this.status !== "draft")
      throw new HTTPException(409, { message: "It is already published." });
    this.#article.publishedAt = new Date(at ?? now);
    this.#article.publishedBy = by;
    this.#article.status = "published";
  }

  destroy(): void {
    if (this.status === "draft") throw new HTTPException(409, { message: "It is not published." });
    this.#article.publishedAt = null;
    this.#article.publishedBy = null;
    this.#article.status = "draft";
  }
}

function readTime(text: unknown): Date | undefined {
  if (text === undefined) return undefined;
  if (typeof text === "string" && new Date(text).toJSON() === text) return new Date(text);
  throw new HTTPException(422, { message: '"at" must be a time in ISO format.' });
}
`,
      },
    ],
  },
] satisfies Shortcut[];
