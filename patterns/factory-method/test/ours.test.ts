import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accountFor } from "../src/idiomatic/simple-factory.ts";
import { Admin, Guest, Member } from "../src/refactored/accounts.ts";
import { changedVersions } from "./versions.ts";

describe("the simple factory", () => {
  test.each(Object.entries({ admin: Admin, member: Member, guest: Guest }))(
    "picks the class for %s",
    (type, Class) => {
      const account = accountFor(type, "ada@example.com");

      expect(account).toBeInstanceOf(Class);
      expect(account.email).toBe("ada@example.com");
    },
  );

  test("refuses a type that bypassed the type checker", () => {
    expect(() => accountFor("auditor", "ida@example.com")).toThrow('No account type "auditor"');
  });
});

describe.each(changedVersions)("%s: type names", (_version, { Onboarding, Workspace }) => {
  class Bots extends Onboarding {
    createAccount(email) {
      return { email, permissions: new Set(), welcome: () => "beep" };
    }
  }

  test("any free name is unknown until it is registered, and taken afterwards", () => {
    const names = fc.oneof(
      fc.string({ maxLength: 4 }),
      fc.constantFrom("constructor", "__proto__"),
    );
    const property = fc.property(names, (name) => {
      const workspace = new Workspace(() => {});

      expect(() => workspace.onboard(name, "a@b")).toThrow("Choose from admin, member, guest.");
      workspace.register(name, new Bots());
      expect(workspace.onboard(name, "a@b").welcome()).toBe("beep");
      expect(() => workspace.register(name, new Bots())).toThrow(`"${name}" is taken`);
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});
