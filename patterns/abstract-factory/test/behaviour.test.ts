import { describe, expect, test } from "vitest";
import { weekly, withPost } from "./support/digests.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { digestEmail }) => {
  test("writes every part of an HTML e-mail in HTML", () => {
    expect(digestEmail(weekly, "html")).toEqual({
      contentType: "text/html",
      body:
        "<h1>This week</h1>\n\n" +
        '<ul><li><a href="https://example.com/1">Tabs</a></li>' +
        '<li><a href="http://example.com/2">Spaces</a></li></ul>\n\n' +
        '<a href="https://example.com/stop">Unsubscribe</a>',
    });
  });

  test("writes every part of a text e-mail in plain text", () => {
    expect(digestEmail(weekly, "text")).toEqual({
      contentType: "text/plain",
      body:
        "== This week ==\n\n" +
        "* Tabs <https://example.com/1>\n* Spaces <http://example.com/2>\n\n" +
        "Unsubscribe <https://example.com/stop>",
    });
  });

  test("leaves the list out when there are no posts", () => {
    expect(digestEmail({ ...weekly, posts: [] }, "html").body).toBe(
      '<h1>This week</h1>\n\n<a href="https://example.com/stop">Unsubscribe</a>',
    );
  });

  test("escapes an HTML heading", () => {
    expect(digestEmail({ ...weekly, title: "R&D <lab>" }, "html").body).toContain(
      "<h1>R&amp;D &lt;lab&gt;</h1>",
    );
  });

  test("escapes an HTML link's label once, inside a list", () => {
    expect(digestEmail(withPost("<b> & co"), "html").body).toContain(">&lt;b&gt; &amp; co</a>");
  });

  test("escapes an HTML link's address, where even a valid host can hold a quote", () => {
    // Firefox refuses such a host, so there only the ampersand is left to escape.
    const [host, escaped] = URL.canParse('https://a"b.example')
      ? ['a"b', "a&quot;b"]
      : ["ab", "ab"];

    expect(
      digestEmail(withPost("Tabs", `https://${host}.example/?x=1&y=2`), "html").body,
    ).toContain(`href="https://${escaped}.example/?x=1&amp;y=2"`);
  });

  test("escapes nothing in plain text", () => {
    expect(digestEmail(withPost("R&D *now*"), "text").body).toContain("* R&D *now* <");
  });

  test("writes an address in its standard form", () => {
    expect(digestEmail(withPost("Tabs", "HTTPS://example.com/a b>"), "text").body).toContain(
      "<https://example.com/a%20b%3E>",
    );
  });

  test.each(["javascript:void(0)", "view-source:https://example.com", "/posts/1"])(
    "refuses a link to %s, and names it",
    (url) => {
      expect(() => digestEmail(withPost("Tabs", url), "html")).toThrow(url);
      expect(() => digestEmail({ ...weekly, unsubscribeUrl: url }, "text")).toThrow(url);
    },
  );
});
