import type { Call, Rule } from "@pattern-katas/lesson";
import { openNewsroom } from "../../test/support/newsroom.ts";

const route = (method: string, path: string, isPublished = false): Call => ({
  label: `\`${method} ${path}\``,
  async run(code, { watch }) {
    const { send } = openNewsroom(code);
    if (isPublished) await send("POST", "/articles/1/publish", { by: "Ada" });
    watch();
    await send(method, path, method === "POST" ? { by: "Ada" } : undefined);
  },
});
const create: Call = {
  label: "`Publication.create`",
  run: (code, { watch }) => {
    const { budget, now } = openNewsroom(code);
    const publication = new code.Publication(budget, now);
    watch(publication).create({ by: "Ada" });
  },
};

export default [
  {
    name: "`/publish` uses `create`, and `PublishArticle` is gone.",
    why: "The rules for a publication should have one owner.",
    evidence: [
      { exports: "Publication" },
      { call: route("POST", "/articles/1/publish"), runs: create },
      { written: /class PublishArticle\b/, what: "`PublishArticle`", atMost: 0 },
    ],
  },
] satisfies Rule[];
