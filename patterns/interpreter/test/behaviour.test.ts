import { describe, expect, test } from "vitest";
import { user } from "./support/users.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { isEnabled }) => {
  test("gives the new editor to staff, and to beta users who pay", () => {
    expect(isEnabled("new-editor", user("staff"))).toBe(true);
    expect(isEnabled("new-editor", user("beta", "paid"))).toBe(true);
    expect(isEnabled("new-editor", user("beta"))).toBe(false);
    expect(isEnabled("new-editor", user("paid"))).toBe(false);
  });

  test("gives summaries to staff and paying users, but to nobody in the EU", () => {
    expect(isEnabled("ai-summary", user("staff"))).toBe(true);
    expect(isEnabled("ai-summary", user("paid"))).toBe(true);
    expect(isEnabled("ai-summary", user("staff", "eu"))).toBe(false);
    expect(isEnabled("ai-summary", user("paid", "eu"))).toBe(false);
    expect(isEnabled("ai-summary", user())).toBe(false);
  });

  test("shows the upgrade banner to those who neither pay nor work here", () => {
    expect(isEnabled("upgrade-banner", user())).toBe(true);
    expect(isEnabled("upgrade-banner", user("paid"))).toBe(false);
    expect(isEnabled("upgrade-banner", user("staff"))).toBe(false);
  });

  test("refuses a flag that does not exist, by name", () => {
    expect(() => isEnabled("new-edtior", user())).toThrow("new-edtior");
    expect(() => isEnabled("constructor", user())).toThrow("constructor");
  });
});
