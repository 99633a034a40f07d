import { describe, expect, test } from "vitest";
import { ada } from "./support/ada.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { User, profileJson }) => {
  const profile = (changes) => JSON.parse(profileJson(new User({ ...ada, ...changes })));

  test("shows the public a handle, a name and the month of joining", () => {
    expect(profile()).toEqual({
      handle: "ada",
      displayName: "Ada Lovelace",
      memberSince: "March 2021",
    });
  });

  test("keeps the password hash and the e-mail address out of the profile", () => {
    const json = profileJson(new User(ada));

    expect(json).not.toContain(ada.passwordHash);
    expect(json).not.toContain(ada.email);
  });

  test("calls a user by their handle when their name is missing or blank", () => {
    expect(profile({ fullName: null }).displayName).toBe("@ada");
    expect(profile({ fullName: "  " }).displayName).toBe("@ada");
  });

  test("takes the month of joining in UTC, wherever the server is", () => {
    expect(profile({ joinedAt: new Date("2020-12-31T23:59Z") }).memberSince).toBe("December 2020");
    expect(profile({ joinedAt: new Date("2021-01-01T00:00Z") }).memberSince).toBe("January 2021");
  });

  test("locks a user at the fifth failed sign-in", () => {
    const user = new User(ada);
    user.failedSignIns = 4;
    expect(user.isLocked).toBe(false);
    user.failedSignIns = 5;
    expect(user.isLocked).toBe(true);
  });
});
