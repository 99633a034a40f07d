import { describe, expect, test, vi } from "vitest";
import { changedVersions } from "./versions.ts";

class Auditor {
  permissions = new Set(["read", "export"]);
  constructor(email, seat) {
    this.email = email;
    this.seat = seat;
  }
  welcome() {
    return `You have audit seat ${this.seat}.`;
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  /** A workspace with a plug-in that has state of its own: the seats that it has sold. */
  function setUp(seats = 10) {
    class AuditorOnboarding extends code.Onboarding {
      taken = 0;
      createAccount(email) {
        if (this.taken === seats) throw new Error("no seats left");
        return new Auditor(email, ++this.taken);
      }
    }
    const queueMail = vi.fn();
    const workspace = new code.Workspace(queueMail);
    const plugIn = new AuditorOnboarding();
    workspace.register("auditor", plugIn);
    return { workspace, queueMail, plugIn };
  }

  test("welcomes, stores and returns the very account that a plug-in creates", () => {
    const { workspace, queueMail } = setUp();
    const account = workspace.onboard("auditor", " Ida@Example.com");

    expect(account).toBeInstanceOf(Auditor);
    expect(account.email).toBe("ida@example.com");
    expect(workspace.accounts()[0]).toBe(account);
    expect(queueMail.mock.calls).toEqual([["ida@example.com", "You have audit seat 1."]]);
  });

  test("asks the plug-in for one account a person", () => {
    const { workspace } = setUp();

    expect(workspace.onboard("auditor", "ida@example.com").seat).toBe(1);
    expect(workspace.onboard("auditor", "jo@example.com").seat).toBe(2);
  });

  test("lets a plug-in extend any of our own types, and build on its account", () => {
    const { workspace } = setUp();
    const ours = {
      admin: code.AdminOnboarding,
      member: code.MemberOnboarding,
      guest: code.GuestOnboarding,
    };

    for (const [type, Base] of Object.entries(ours)) {
      class Exporting extends Base {
        createAccount(email) {
          const account = super.createAccount(email);
          account.permissions.add("export");
          return account;
        }
      }
      workspace.register(`exporting ${type}`, new Exporting());
      const extended = workspace.onboard(`exporting ${type}`, `${type}@example.com`);
      const plain = workspace.onboard(type, `${type}@example.org`);

      expect(extended.permissions.size).toBe(plain.permissions.size + 1);
      expect(extended.permissions).toEqual(new Set([...plain.permissions, "export"]));
    }
  });

  test("checks the address before it asks the plug-in for anything", () => {
    const { workspace, plugIn } = setUp();
    workspace.onboard("guest", "ida@example.com");

    expect(() => workspace.onboard("auditor", "ida@example.com")).toThrow(Error);
    expect(() => workspace.onboard("auditor", "ida")).toThrow(Error);
    expect(plugIn.taken).toBe(0);
  });

  test("mails and stores nothing when the plug-in throws", () => {
    const { workspace, queueMail } = setUp(0);

    expect(() => workspace.onboard("auditor", "ida@example.com")).toThrow(Error);
    expect(queueMail).not.toHaveBeenCalled();
    expect(workspace.accounts()).toEqual([]);
  });

  test("refuses a name that is taken, and keeps the type that had it", () => {
    const { workspace, plugIn } = setUp();

    expect(() => workspace.register("auditor", plugIn)).toThrow(Error);
    expect(() => workspace.register("guest", plugIn)).toThrow(Error);
    expect(workspace.onboard("guest", "bo@example.com").permissions).toEqual(new Set(["read"]));
  });

  test("keeps a plug-in to the workspace that registered it", () => {
    setUp();
    const other = new code.Workspace(vi.fn());

    expect(() => other.onboard("auditor", "ida@example.com")).toThrow(RangeError);
  });
});
