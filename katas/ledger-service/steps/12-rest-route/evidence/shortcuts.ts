import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The route chooses its own statuses",
    refusedBy: "Failures become statuses in one place, for every route.",
    from: "solution",
    edits: [
      {
        file: "app.ts",
        find: `=>
    respond(c, transfer(deps, c.var.userId, await readJson(c)), 201),
`,
        replace: `=> {
    const result = transfer(deps, c.var.userId, await readJson(c));
    if (result.ok) return c.json(result.value, 201);
    const { type } = result.error;
    return c.json({ error: result.error }, type === "invalid" ? 422 : type === "insufficient_funds" ? 409 : 404);
  }`,
      },
    ],
  },
] satisfies Shortcut[];
