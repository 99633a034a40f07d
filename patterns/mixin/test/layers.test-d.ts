import { expectTypeOf } from "vitest";
import { Article, Model, Timestamped, Validated } from "../src/refactored/index.ts";

// A model has the members of the layers it picked, and no others.
class PageView extends Timestamped(Model) {}
expectTypeOf(new PageView().createdAt).toEqualTypeOf<Date | undefined>();
expectTypeOf(new PageView()).not.toHaveProperty("errors");
expectTypeOf(PageView).not.toHaveProperty("validates");

class Tag extends Validated(Model) {
  name = "";
}
expectTypeOf(new Tag().errors()).toEqualTypeOf<string[]>();
expectTypeOf(new Tag()).not.toHaveProperty("createdAt");

// A rule is given the class that declares it, with the members of all its layers.
Article.validates("is dated", (article) => {
  expectTypeOf(article).toEqualTypeOf<Article>();
  return article.createdAt !== undefined;
});
// @ts-expect-error a tag has no title
Tag.validates("title is required", (tag) => tag.title !== "");

// Static members and constructor parameters survive an outer layer.
class Draft extends Timestamped(Article) {}
Draft.validates("is short", ({ title }) => title.length < 10);
expectTypeOf(new Draft("Hello").title).toEqualTypeOf<string>();
// @ts-expect-error the title is a string
new Draft(42).errors();

// @ts-expect-error a Date has no save for the layer to call
Timestamped(Date);

// No stricter constraint than `any[]` will do for a mixin's base.
export function FromUnknown<Base extends new (...args: unknown[]) => Model>(base: Base) {
  // @ts-expect-error TS2545
  return class extends base {};
}
export function FromNever<Base extends new (...args: never[]) => Model>(base: Base) {
  // @ts-expect-error TS2545
  return class extends base {};
}

// Saving is synchronous, so a layer could not undo its work after a write that fails later.
const now = () => new Date();
const rows: object[] = [];
new Tag().save({ now, write(_model): void {} });
new Tag().save({ now, write: (model) => rows.push(model) });
new Tag().save({ now, write: (model) => new Set([model]) });
// @ts-expect-error nobody would wait for this write
new Tag().save({ now, write: async () => {} });

export class Remote extends Model {
  // @ts-expect-error no layer would wait for this save
  override async save() {}
}
