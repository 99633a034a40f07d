import { expect, test } from "vitest";
import { Article, Comment, Model, Timestamped, Validated } from "../src/refactored/index.ts";
import { databaseAt, friday, monday } from "./support/database.ts";

test("keeps a class's rules when Validated is applied to it a second time", () => {
  class Review extends Validated(Comment) {}
  Review.validates("needs stars", () => false);

  expect(new Review("").errors()).toEqual(["text is required", "needs stars"]);
});

test("holds a subclass to a rule that its parent declares later", () => {
  class Post extends Validated(Model) {}
  class Review extends Post {}
  Review.validates("needs stars", () => false);
  Post.validates("needs text", () => false);

  expect(new Review().errors()).toEqual(["needs text", "needs stars"]);
});

test("makes a new class on every call, so instanceof cannot ask for a mixin", () => {
  expect(new Comment("Nice")).toBeInstanceOf(Model);
  expect(new Comment("Nice")).not.toBeInstanceOf(Validated(Model));
});

test("keeps the timestamps that a base class's constructor has loaded", () => {
  class Loaded extends Model {
    constructor(row) {
      super();
      Object.assign(this, row);
    }
  }
  const page = new (Timestamped(Loaded))({ createdAt: monday, updatedAt: monday });
  expect(page.updatedAt).toBe(monday);

  const db = databaseAt(friday);
  page.save(db);
  expect(db.rows).toEqual([{ createdAt: monday, updatedAt: friday }]);
});

test("counts a title in code points, so a strawberry is one character and not two", () => {
  expect(new Article("🍓".repeat(80)).errors()).toEqual([]);
  expect(new Article("🍓".repeat(81)).errors()).toEqual(["title is too long"]);
});
