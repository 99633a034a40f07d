import { describe, expect, test, vi } from "vitest";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: a plug-in that spreads our account", (_version, code) => {
  test.each([
    ["AdminOnboarding", "You run this workspace. Invite your team."],
    ["MemberOnboarding", "Welcome aboard. Colleagues can find you as ida@example.com."],
    ["GuestOnboarding", "Have a look around. Ask an admin if you need to edit."],
  ])("keeps the welcome of %s", (name, welcome) => {
    class Seated extends code[name] {
      createAccount(email) {
        return { ...super.createAccount(email), seat: 1 };
      }
    }
    const queueMail = vi.fn();
    const workspace = new code.Workspace(queueMail);
    workspace.register("auditor", new Seated());

    expect(workspace.onboard("auditor", "ida@example.com").seat).toBe(1);
    expect(queueMail.mock.calls).toEqual([["ida@example.com", welcome]]);
  });
});
