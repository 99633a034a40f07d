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
const destroy: Call = {
  label: "`Publication.destroy`",
  run: (code, { watch }) => {
    const { budget, now } = openNewsroom(code);
    const publication = new code.Publication(budget, now);
    publication.create({ by: "Ada" });
    watch(publication).destroy();
  },
};

export default [
  {
    name: "`/unpublish` uses `destroy`, and `UnpublishArticle` is gone.",
    why: "Whatever `create` writes, the method beside it has to clear.",
    evidence: [
      { call: route("POST", "/articles/1/unpublish", true), runs: destroy },
      { written: /class UnpublishArticle\b/, what: "`UnpublishArticle`", atMost: 0 },
    ],
  },
] satisfies Rule[];
