import { expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

test.each(changedVersions)(
  "%s: undoing a refused create keeps the id's owner",
  (_version, code) => {
    const admin = new code.AdminConsole();
    admin.handle({ type: "create", id: "u1", name: "Ada" });
    const clash = admin.commandFor({ type: "create", id: "u1", name: "Eve" });

    expect(() => clash.execute()).toThrow("is taken");
    expect(() => clash.undo()).toThrow("no run to undo");
    expect(admin.users()).toEqual([{ id: "u1", name: "Ada" }]);
  },
);

test.each(changedVersions)("%s: a create that ran once is undone only once", (_version, code) => {
  const admin = new code.AdminConsole();
  const hire = admin.commandFor({ type: "create", id: "u1", name: "Ada" });
  hire.execute();
  hire.undo();
  admin.handle({ type: "create", id: "u1", name: "Bo" });

  expect(() => hire.undo()).toThrow("no run to undo");
  expect(admin.users()).toEqual([{ id: "u1", name: "Bo" }]);
});
