import type { Call, Rule } from "@pattern-katas/lesson";
import { openShop } from "../../test/support/shop.ts";

const search: Call = {
  label: "`handleSearch`",
  run: (code) => code.handleSearch(openShop(code.SCHEMA), { text: "wool" }),
};

export default [
  {
    name: "`handleSearch` does not run the SQL itself.",
    why: "Another search needs to add its conditions before that happens.",
    evidence: [{ written: /\.prepare\(/, what: "the call to `prepare`", in: search, atMost: 0 }],
  },
] satisfies Rule[];
