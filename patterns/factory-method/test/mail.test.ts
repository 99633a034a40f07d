import { describe, expect, test, vi } from "vitest";
import { changedVersions, everyVersion } from "./versions.ts";

describe.each(changedVersions)("%s: a welcome that fails", (_version, code) => {
  function afterFailedWelcome() {
    class Seats extends code.Onboarding {
      taken = 0;
      createAccount(email) {
        return { email, seat: ++this.taken, permissions: new Set(), welcome: () => "Hello" };
      }
    }
    const queueMail = vi.fn().mockImplementationOnce(() => {
      throw new Error("queue full");
    });
    const workspace = new code.Workspace(queueMail);
    const plugIn = new Seats();
    workspace.register("auditor", plugIn);
    expect(() => workspace.onboard("auditor", "ida@example.com")).toThrow("queue full");
    return { workspace, plugIn };
  }

  test("is retried with the same seat, even if someone else joins first", () => {
    const { workspace, plugIn } = afterFailedWelcome();

    expect(workspace.onboard("auditor", "jo@example.com").seat).toBe(2);
    expect(workspace.onboard("auditor", "Ida@example.com").seat).toBe(1);
    expect(plugIn.taken).toBe(2);
  });

  test("does not give the kept account to a retry of another type", () => {
    const { workspace } = afterFailedWelcome();

    expect(workspace.onboard("guest", "ida@example.com").permissions).toEqual(new Set(["read"]));
  });

  test("never leaves two workspaces sharing one account", () => {
    const { workspace, plugIn } = afterFailedWelcome();
    const other = new code.Workspace(() => {});
    other.register("auditor", plugIn);

    expect(workspace.onboard("auditor", "ida@example.com").seat).toBe(1);
    expect(other.onboard("auditor", "ida@example.com").seat).toBe(2);
  });
});

test.each(everyVersion)("%s: refuses a duplicate made from inside the mail queue", (_, code) => {
  const queueMail = vi.fn().mockImplementationOnce((to) => {
    expect(() => workspace.onboard("admin", to)).toThrow("has an account");
  });
  const workspace = new code.Workspace(queueMail);
  const guest = workspace.onboard("guest", "ada@example.com");

  expect(workspace.accounts()).toEqual([guest]);
  expect(queueMail).toHaveBeenCalledOnce();
});
