import type { Call, Rule } from "@pattern-katas/lesson";
import { buttons, openShop } from "../../test/support/shop.ts";

const pages: Call = {
  label: "`page`",
  run: (code) => {
    const query = new code.ProductQuery(openShop(code.SCHEMA, buttons), {});
    const [first, second] = [query.page?.(1), query.page?.(2)];
    return (
      first?.products.length === 20 &&
      first.hasNext &&
      second.products.length === 5 &&
      !second.hasNext
    );
  },
};

export default [
  {
    name: "`page` gives twenty products at a time, and says whether there are more.",
    why: "Nobody could reach the twenty-first match.",
    evidence: [
      {
        holds: pages,
        otherwise:
          "25 products did not come as a page of 20 with `hasNext`, and a page of 5 without.",
      },
    ],
  },
] satisfies Rule[];
