import { describe, expect, test, vi } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { Workspace }) => {
  function setUp() {
    const queueMail = vi.fn();
    return { queueMail, workspace: new Workspace(queueMail) };
  }

  test.each([
    ["admin", ["read", "write", "invite"], "You run this workspace. Invite your team."],
    ["member", ["read", "write"], "Welcome aboard. Colleagues can find you as ada@example.com."],
    ["guest", ["read"], "Have a look around. Ask an admin if you need to edit."],
  ])("gives each new %s that type's permissions and welcome", (type, permissions, welcome) => {
    const { workspace, queueMail } = setUp();
    const account = workspace.onboard(type, " Ada@Example.com ");

    expect(account.email).toBe("ada@example.com");
    expect(account.permissions).toEqual(new Set(permissions));
    expect(queueMail.mock.calls).toEqual([["ada@example.com", welcome]]);
    expect(workspace.accounts()).toEqual([account]);
  });

  test("makes a new account for each person", () => {
    const { workspace } = setUp();
    workspace.onboard("member", "ada@example.com");
    workspace.onboard("member", "bo@example.com");

    expect(workspace.accounts().map(({ email }) => email)).toEqual([
      "ada@example.com",
      "bo@example.com",
    ]);
  });

  test("keeps a permission granted to one account from others of its type", () => {
    for (const type of ["admin", "member", "guest"]) {
      const { workspace } = setUp();
      workspace.onboard(type, "ada@example.com").permissions.add("billing");

      expect(workspace.onboard(type, "bo@example.com").permissions.has("billing")).toBe(false);
    }
  });

  test('refuses an unknown type with a RangeError that names it, even "constructor"', () => {
    const { workspace, queueMail } = setUp();

    for (const type of ["owner", "constructor", "toString", "__proto__"]) {
      expect(() => workspace.onboard(type, "ada@example.com")).toThrow(RangeError);
      expect(() => workspace.onboard(type, "ada@example.com")).toThrow(type);
    }
    expect(queueMail).not.toHaveBeenCalled();
    expect(workspace.accounts()).toEqual([]);
  });

  test.each(["ada", "@example.com", "ada@", "ada l@example.com", "ada@example.com@x"])(
    "refuses the address %s, and names it",
    (address) => {
      expect(() => setUp().workspace.onboard("guest", address)).toThrow(address);
    },
  );

  test("refuses a second account for one address, whatever its case or type", () => {
    const { workspace, queueMail } = setUp();
    const guest = workspace.onboard("guest", "ada@example.com");

    expect(() => workspace.onboard("admin", "ADA@example.com")).toThrow(/ada@example.com/i);
    expect(workspace.accounts()).toEqual([guest]);
    expect(queueMail).toHaveBeenCalledOnce();
  });

  test("stores nothing when the welcome cannot be queued, so a retry works", () => {
    const { workspace, queueMail } = setUp();
    queueMail.mockImplementationOnce(() => {
      throw new Error("queue full");
    });

    expect(() => workspace.onboard("guest", "ada@example.com")).toThrow("queue full");
    expect(workspace.accounts()).toEqual([]);
    expect(workspace.onboard("guest", "ada@example.com").email).toBe("ada@example.com");
  });
});
