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
    name: "The new routes use `create` and `destroy`.",
    why: "They have to refuse whatever the old routes refuse.",
    evidence: [
      { call: route("POST", "/articles/1/publication"), runs: create },
      { call: route("DELETE", "/articles/1/publication", true), runs: destroy },
    ],
  },
] satisfies Rule[];
