import { describe, expect, test } from "vitest";
import { weekly, withPost } from "./support/digests.ts";
import { changedVersions } from "./versions.ts";

/** A caller's family. Its list reads a field that only its own links have. */
class VoiceFactory {
  contentType = "text/x-voice";
  #key = "Press";
  createHeading(text) {
    return { render: () => `You are listening to ${text}.` };
  }
  createLink(label) {
    return { label, render: () => `${this.#key} 0 for ${label}.` };
  }
  createList(links) {
    return {
      render: () => links.map(({ label }, i) => `${this.#key} ${i + 1} for ${label}.`).join(" "),
    };
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const inMarkdown = (digest) => code.composeDigest(digest, code.markdownFactory);

  test("writes every part of a Markdown digest in Markdown", () => {
    expect(inMarkdown(weekly)).toEqual({
      contentType: "text/markdown",
      body:
        "# This week\n\n" +
        "- [Tabs](https://example.com/1)\n- [Spaces](http://example.com/2)\n\n" +
        "[Unsubscribe](https://example.com/stop)",
    });
  });

  test("takes every part from a caller's factory, and passes its list its own links", () => {
    expect(code.composeDigest(weekly, new VoiceFactory())).toEqual({
      contentType: "text/x-voice",
      body:
        "You are listening to This week.\n\n" +
        "Press 1 for Tabs. Press 2 for Spaces.\n\n" +
        "Press 0 for Unsubscribe.",
    });
  });

  test("lets a caller's factory borrow Markdown's parts, and change one", () => {
    const markdown = code.markdownFactory;
    const shouting = {
      contentType: markdown.contentType,
      createHeading: (text) => markdown.createHeading(text.toUpperCase()),
      createLink: (label, url) => markdown.createLink(label, url),
      createList: (links) => markdown.createList(links),
    };

    expect(code.composeDigest(weekly, shouting).body).toContain(
      "# THIS WEEK\n\n- [Tabs](https://example.com/1)\n",
    );
  });

  test("asks a caller's factory for no list when there are no posts", () => {
    expect(code.composeDigest({ ...weekly, posts: [] }, new VoiceFactory()).body).toBe(
      "You are listening to This week.\n\nPress 0 for Unsubscribe.",
    );
  });

  test("checks addresses on behalf of a caller's factory", () => {
    const { composeDigest } = code;

    expect(() => composeDigest(withPost("Tabs", "javascript:void(0)"), new VoiceFactory())).toThrow(
      "javascript:void(0)",
    );
  });

  test("escapes a Markdown heading", () => {
    expect(inMarkdown({ ...weekly, title: "\\ ` * _ ~ # & < > [ ]" }).body).toContain(
      "# \\\\ \\` \\* \\_ \\~ \\# \\& \\< \\> \\[ \\]\n",
    );
  });

  test("escapes a Markdown link's label once, inside a list", () => {
    expect(inMarkdown(withPost("a[0] <b>")).body).toContain("- [a\\[0\\] \\<b\\>](https:");
  });

  test("escapes a Markdown link's address", () => {
    expect(inMarkdown(withPost("Tabs", "https://example.com/a_(b)?c&d\\")).body).toContain(
      "[Tabs](https://example.com/a_\\(b\\)?c\\&d\\\\)",
    );
  });

  test("keeps a Markdown heading or label on one line", () => {
    const { body } = inMarkdown({ ...withPost("one\n\ntwo"), title: "This\r\nweek" });

    expect(body).toContain("# This week\n\n- [one two](");
  });
});
