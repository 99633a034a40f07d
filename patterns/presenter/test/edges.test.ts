import { expect, test } from "vitest";
import { User, UserPresenter } from "../src/refactored/index.ts";
import { ada } from "./support/ada.ts";
import { everyVersion } from "./versions.ts";

test.each(everyVersion)("%s: shows the handle in place of an invisible name", (_version, code) => {
  const user = new code.User({ ...ada, fullName: "\u200B" });

  expect(JSON.parse(code.profileJson(user)).displayName).toBe("@ada");
});

test.each(["contact", "posts", "roles", "karma"])(
  "names %s, a field that JSON would lose",
  (name) => {
    class Card extends UserPresenter {
      fields = [name];
      contact() {
        return this.user.email;
      }
      get posts() {
        return Promise.resolve(3);
      }
      get roles() {
        return new Set(["moderator"]);
      }
      get karma() {
        return new Map([["maths", 12]]);
      }
    }

    expect(() => JSON.stringify(new Card(new User(ada)))).toThrow(
      `Make "${name}" a getter that returns a plain value.`,
    );
  },
);
