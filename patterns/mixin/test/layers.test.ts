import { expect, test } from "vitest";
import { Comment, Model, Validated } from "../src/refactored/index.ts";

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
