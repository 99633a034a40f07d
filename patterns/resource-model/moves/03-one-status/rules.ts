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
const isDerived: Call = {
  label: "`status`",
  run: (code) => {
    const { budget, now } = openNewsroom(code);
    const publication = new code.Publication(budget, now);
    const before = publication.status;
    publication.create({ by: "Ada" });
    return (
      before === "draft" && publication.status === "published" && !Object.hasOwn(budget, "status")
    );
  },
};

export default [
  {
    name: "`Publication` works out the `status`, and the front page asks it.",
    why: "A stored status would not change when an embargo ends.",
    evidence: [
      {
        holds: isDerived,
        otherwise:
          "The article still stores a `status`, or the publication's does not follow `create`.",
      },
      {
        written: /publishedAt [!=]==? null/,
        what: "a test of `publishedAt`",
        in: route("GET", "/front-page"),
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
