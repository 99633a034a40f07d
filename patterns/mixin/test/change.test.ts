import { describe, expect, test } from "vitest";
import { databaseAt, monday } from "./support/database.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)(
  "%s: change request",
  (_version, { Model, Timestamped, Validated }) => {
    test("gives a new model timestamps without validation", () => {
      class PageView extends Timestamped(Model) {
        path = "/hello";
      }
      const db = databaseAt(monday);
      new PageView().save(db);

      expect(db.rows).toMatchObject([{ path: "/hello", createdAt: monday, updatedAt: monday }]);
      expect("errors" in new PageView()).toBe(false);
    });

    test("gives a new model its declared rules without timestamps", () => {
      class Tag extends Validated(Model) {
        name = "two words";
      }
      Tag.validates("name has a space", (tag) => !tag.name.includes(" "));
      const db = databaseAt(monday);
      const tag = new Tag();

      expect(() => tag.save(db)).toThrow("Cannot save: name has a space.");
      tag.name = "news";
      tag.save(db);
      expect(db.rows).toMatchObject([{ name: "news" }]);
      expect("createdAt" in tag).toBe(false);
    });

    test("keeps the rules of two unrelated models apart", () => {
      class Tag extends Validated(Model) {}
      class Poll extends Validated(Model) {}
      Poll.validates("needs two options", () => false);

      expect(new Tag().errors()).toEqual([]);
    });

    test("adds a subclass's rules to its parent's, and leaves the parent alone", () => {
      class Post extends Validated(Model) {}
      Post.validates("needs text", () => false);
      class Review extends Post {}
      Review.validates("needs stars", () => false);

      expect(new Review().errors()).toEqual(["needs text", "needs stars"]);
      expect(new Post().errors()).toEqual(["needs text"]);
    });

    test("still validates when Timestamped is the outer layer", () => {
      class Poll extends Timestamped(Validated(Model)) {}
      Poll.validates("needs two options", () => false);
      const db = databaseAt(monday);
      const poll = new Poll();

      expect(() => poll.save(db)).toThrow("Cannot save: needs two options.");
      expect(db.rows).toEqual([]);
      expect(poll.createdAt).toBeUndefined();
    });

    test("runs the outer layer first, so a rule sees a timestamp only from inside", () => {
      class StampFirst extends Timestamped(Validated(Model)) {}
      class CheckFirst extends Validated(Timestamped(Model)) {}
      const isStamped = (model) => model.updatedAt !== undefined;
      StampFirst.validates("not stamped", isStamped);
      CheckFirst.validates("not stamped", isStamped);

      expect(() => new StampFirst().save(databaseAt(monday))).not.toThrow();
      expect(() => new CheckFirst().save(databaseAt(monday))).toThrow("not stamped");
    });

    test("keeps the constructor and the save of a caller's own base class", () => {
      class Slugged extends Model {
        constructor(title) {
          super();
          this.title = title;
        }
        save(db) {
          this.slug = this.title.toLowerCase();
          super.save(db);
        }
      }
      class Page extends Validated(Timestamped(Slugged)) {}
      const db = databaseAt(monday);
      new Page("About").save(db);

      expect(db.rows).toMatchObject([{ title: "About", slug: "about", createdAt: monday }]);
    });
  },
);
