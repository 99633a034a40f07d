import type { Call, Rule } from "@pattern-katas/lesson";
import { openShop } from "../../test/support/shop.ts";

const search: Call = {
  label: "`handleSearch`",
  run: (code) => code.handleSearch(openShop(code.SCHEMA), { text: "wool" }),
};

export default [
  {
    name: "`handleSearch` has no SQL for a filter.",
    why: "With the SQL elsewhere, choosing the filters is short enough to be a method.",
    evidence: [{ written: /LIKE|cents <=|stock >/, what: "a filter's SQL", in: search, atMost: 0 }],
  },
] satisfies Rule[];
