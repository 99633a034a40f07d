import { paginate, select } from "../src/refactored/index.ts";

const newest = select("id").where("status", "=", "open").orderBy("id", "desc").limit(5);

// @ts-expect-error There is no table yet.
newest.build();
// @ts-expect-error A count needs one too.
newest.buildCount();
// @ts-expect-error So does a page.
paginate(newest, 1, 20);

// Once it is named, later steps remember.
newest.from("tickets").offset(5).build();
