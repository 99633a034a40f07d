import { describe, expect, test } from "vitest";
import { ada } from "./support/ada.ts";
import { changedVersions } from "./versions.ts";

const sent = (presenter) => JSON.parse(JSON.stringify(presenter));

describe.each(changedVersions)("%s: change request", (_version, code) => {
  const { User, UserPresenter, profileJson } = code;

  function supportCard(user) {
    class SupportPresenter extends UserPresenter {
      fields = ["displayName", "contact", "locked"];
      get contact() {
        return this.user.email;
      }
      get locked() {
        return this.user.isLocked;
      }
    }
    return new SupportPresenter(user);
  }

  test("sends exactly the fields that the caller's own presenter lists", () => {
    expect(sent(supportCard(new User(ada)))).toEqual({
      displayName: "Ada Lovelace",
      contact: "ada@example.com",
      locked: false,
    });
  });

  test("lets a template read shared wording that is not in the list", () => {
    expect(supportCard(new User(ada)).memberSince).toBe("March 2021");
  });

  test("shows the user as they are now, not as they were when it was made or last read", () => {
    const user = new User(ada);
    const card = supportCard(user);
    sent(card);
    Object.assign(user, { fullName: "Ada King", email: "king@example.com", failedSignIns: 5 });

    expect(card.displayName).toBe("Ada King");
    expect(sent(card)).toEqual({
      displayName: "Ada King",
      contact: "king@example.com",
      locked: true,
    });
  });

  test("lets one audience reword a field without changing the public profile", () => {
    class BadgePresenter extends UserPresenter {
      fields = ["displayName"];
      get displayName() {
        return super.displayName.toUpperCase();
      }
    }
    const user = new User(ada);

    expect(sent(new BadgePresenter(user))).toEqual({ displayName: "ADA LOVELACE" });
    expect(JSON.parse(profileJson(user)).displayName).toBe("Ada Lovelace");
  });

  test("does not give away the password hash when the presenter itself is spread", () => {
    const props = { ...supportCard(new User(ada)), theme: "dark" };

    expect(JSON.stringify(props)).not.toContain(ada.passwordHash);
  });

  test("leaves no display code on the user", () => {
    const user = new User(ada);

    expect(["displayName", "memberSince"].filter((name) => name in user)).toEqual([]);
  });
});
