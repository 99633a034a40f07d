import type { Call, Rule } from "@pattern-katas/lesson";
import { openShop } from "../../test/support/shop.ts";

const search: Call = {
  label: "`handleSearch`",
  run: (code) => code.handleSearch(openShop(code.SCHEMA), { text: "wool" }),
};

export default [
  {
    name: "`handleSearch` has no SQL for the text filter.",
    why: "A search that copies the `LIKE` without the escaping treats % as a wildcard.",
    evidence: [{ written: /LIKE/, what: "the `LIKE`", in: search, atMost: 0 }],
  },
] satisfies Rule[];
