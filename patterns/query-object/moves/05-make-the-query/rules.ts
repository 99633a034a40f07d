import type { Call, Rule } from "@pattern-katas/lesson";
import { openShop } from "../../test/support/shop.ts";

const search: Call = {
  label: "`handleSearch`",
  run: (code) => code.handleSearch(openShop(code.SCHEMA), { text: "wool" }),
};
const all: Call = {
  label: "`ProductQuery.all`",
  run: (code, { watch }) => watch(new code.ProductQuery(openShop(code.SCHEMA), {})).all(),
};

export default [
  {
    name: "`handleSearch` uses `ProductQuery`.",
    why: "The shop and the portal have to share one list of filters.",
    evidence: [{ call: search, runs: all }],
  },
] satisfies Rule[];
