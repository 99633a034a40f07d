import type { Call, Rule } from "@pattern-katas/lesson";
import { openNewsroom } from "./test/support/newsroom.ts";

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
    name: "The old routes and the new all use `create` and `destroy`.",
    why: "A second writer has its own idea of “published”, and can break an embargo.",
    evidence: [
      { call: route("POST", "/articles/1/publish"), runs: create },
      { call: route("POST", "/articles/1/publication"), runs: create },
      { call: route("POST", "/articles/1/unpublish", true), runs: destroy },
      { call: route("DELETE", "/articles/1/publication", true), runs: destroy },
    ],
  },
  {
    name: "`Publication` holds the rules itself, and does not call the two old services.",
    why: "They read different fields, which agree only while every writer sets both.",
    evidence: [
      {
        written: /class (Publish|Unpublish)Article\b/,
        what: "one of the old services",
        under: "Publication",
        atMost: 0,
      },
    ],
  },
  {
    name: "No route works out an article's status for itself.",
    why: "The front page and the planning script have to agree on the moment that an embargo ends.",
    evidence: [
      {
        written: /publishedAt(\.getTime\(\))? (<|>|[!=]==? null)/,
        what: "a test of `publishedAt`",
        in: route("GET", "/front-page", true),
        atMost: 0,
      },
      {
        written: /(\?|(?<!status):|return) "scheduled"/,
        what: "a status of its own making",
        in: route("GET", "/articles/1", true),
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
