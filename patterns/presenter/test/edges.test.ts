import { expect, test } from "vitest";
import { User, UserPresenter } from "../src/refactored/index.ts";
import { ada } from "./support/ada.ts";
import { everyVersion } from "./versions.ts";

test.each(everyVersion)("%s: shows the handle in place of an invisible name", (_version, code) => {
  const user = new code.User({ ...ada, fullName: "\u200B" });

  expect(JSON.parse(code.profileJson(user)).displayName).toBe("@ada");
});

test.each(["contact", "posts"])("names %s, a field that JSON would lose", (name) => {
  class Card extends UserPresenter {
    fields = [name];
    contact() {
      return this.user.email;
    }
    get posts() {
      return Promise.resolve(3);
    }
  }

  expect(() => JSON.stringify(new Card(new User(ada)))).toThrow(
    `Make "${name}" a getter that returns a plain value.`,
  );
});

const cardWith = (value) =>
  new (class extends UserPresenter {
    fields = ["extra"];
    extra = value;
  })(new User(ada));

test("a set reaches the caller's own replacer", () => {
  const asList = (_key, value) => (value instanceof Set ? [...value] : value);

  expect(JSON.stringify(cardWith(new Set(["moderator"])), asList)).toBe('{"extra":["moderator"]}');
});

test("a query that has not been awaited is refused, as a promise is", () => {
  // oxlint-disable-next-line unicorn/no-thenable -- database libraries return these
  expect(() => JSON.stringify(cardWith({ then() {}, toJSON: () => ({}) }))).toThrow(
    'Make "extra" a getter',
  );
});
