import { expect, test } from "vitest";
import { footnotes, renderPosts, voice } from "../src/matched/index.ts";
import { weekly, withPost } from "./support/digests.ts";

test("a voice menu gives each of its links a key", () => {
  expect(renderPosts(weekly.posts, voice)).toBe("Press 1 for Tabs. Press 2 for Spaces.");
});

test("a list with footnotes puts the addresses below the labels", () => {
  expect(renderPosts(weekly.posts, footnotes)).toBe(
    "* Tabs [1]\n* Spaces [2]\n[1] https://example.com/1\n[2] http://example.com/2",
  );
});

test("a title cannot add a footnote line of its own", () => {
  expect(renderPosts(withPost("Hi\n[1] here").posts, footnotes)).toBe(
    "* Hi [1] here [1]\n[1] https://example.com/1",
  );
});

test("addresses are checked for every family", () => {
  expect(() => renderPosts(withPost("Tabs", "/posts/1").posts, voice)).toThrow("/posts/1");
});
