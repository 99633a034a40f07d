import { describe, expect, test } from "vitest";
import { databaseAt, friday, fullDatabaseAt, monday } from "./support/database.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { Article, Comment }) => {
  test("writes a valid article once, with both timestamps", () => {
    const db = databaseAt(monday);
    new Article("Hello").save(db);

    expect(db.rows).toMatchObject([{ title: "Hello", createdAt: monday, updatedAt: monday }]);
  });

  test("moves updatedAt on a later save, and leaves createdAt", () => {
    const comment = new Comment("Nice");
    comment.save(databaseAt(monday));
    comment.save(databaseAt(friday));

    expect(comment).toMatchObject({ text: "Nice", createdAt: monday, updatedAt: friday });
  });

  test("allows a title of 80 characters, but not 81", () => {
    expect(new Article("x".repeat(80)).errors()).toEqual([]);
    expect(new Article("x".repeat(81)).errors()).toEqual(["title is too long"]);
  });

  test("holds a comment to its own rule only", () => {
    expect(new Comment(" ").errors()).toEqual(["text is required"]);
    expect(new Comment("x".repeat(81)).errors()).toEqual([]);
  });

  test("refuses an invalid article with every reason, and neither writes nor stamps it", () => {
    const db = databaseAt(monday);
    const article = new Article(" ".repeat(81));

    expect(() => article.save(db)).toThrow("Cannot save: title is required, title is too long.");
    expect(db.rows).toEqual([]);
    expect(article.createdAt).toBeUndefined();
  });

  test("keeps the old timestamps when the write fails", () => {
    const article = new Article("Hello");
    article.save(databaseAt(monday));

    expect(() => article.save(fullDatabaseAt(friday))).toThrow("disk full");
    expect(article).toMatchObject({ createdAt: monday, updatedAt: monday });
  });
});
