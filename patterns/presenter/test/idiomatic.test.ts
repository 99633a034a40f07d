import { expect, test } from "vitest";
import { displayName, present, profile, profileJson } from "../src/idiomatic/index.ts";
import { User } from "../src/refactored/index.ts";
import { ada } from "./support/ada.ts";

test("delegates under a new name, to a field or a getter, each time it is read", () => {
  const user = new User(ada);
  const card = present(user, { contact: "email", locked: "isLocked" });
  Object.assign(user, { email: "king@example.com", failedSignIns: 5 });

  expect([card.contact, card.locked]).toEqual(["king@example.com", true]);
});

test("passes on the very function that a field or a getter holds", () => {
  const close = () => "closed";
  class Dialog {
    onClose = close;
    get onCancel() {
      return close;
    }
  }

  expect(present(new Dialog(), { a: "onClose", b: "onCancel" })).toEqual({ a: close, b: close });
});

test("spreads into the listed fields and nothing else", () => {
  expect({ ...profile(new User(ada)) }).toEqual({
    handle: "ada",
    displayName: "Ada Lovelace",
    memberSince: "March 2021",
  });
});

test("refuses a write through the view", () => {
  const user = new User(ada);
  const card = present(user, { email: "email" });

  expect(() => (card.email = "eve@example.com")).toThrow(TypeError);
  expect(user.email).toBe("ada@example.com");
});

test("works out a computed field again each time it is sent", () => {
  const user = new User(ada);
  const card = profile(user);
  JSON.stringify(card);
  user.fullName = "Ada King";

  expect(JSON.parse(JSON.stringify(card)).displayName).toBe("Ada King");
});

test("gives Support a card with exactly their fields, whether it is sent or spread", () => {
  const card = present(new User(ada), { displayName, contact: "email", locked: "isLocked" });
  const fields = { displayName: "Ada Lovelace", contact: "ada@example.com", locked: false };

  expect(JSON.parse(JSON.stringify(card))).toEqual(fields);
  expect({ ...card }).toEqual(fields);
});

test("lets one audience reword a field without changing the public profile", () => {
  const user = new User(ada);
  const badge = present(user, { displayName: (it) => displayName(it).toUpperCase() });

  expect({ ...badge }).toEqual({ displayName: "ADA LOVELACE" });
  expect(JSON.parse(profileJson(user)).displayName).toBe("Ada Lovelace");
});
