import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

const ada = { id: "u1", name: "Ada" };
const bo = { id: "u2", name: "Bo" };

describe.each(everyVersion)("%s: behaviour", (_version, { AdminConsole }) => {
  function consoleWith(...users) {
    const admin = new AdminConsole();
    for (const user of users) admin.handle({ type: "create", ...user });
    return admin;
  }

  test("lists the users it created, by id", () => {
    expect(consoleWith(bo, ada).users()).toEqual([ada, bo]);
  });

  test("renames only the user with that id", () => {
    const admin = consoleWith(ada, bo);
    admin.handle({ type: "rename", id: "u2", name: "Bob" });

    expect(admin.users()).toEqual([ada, { id: "u2", name: "Bob" }]);
  });

  test("deletes only the user with that id", () => {
    const admin = consoleWith(ada, bo);
    admin.handle({ type: "delete", id: "u1" });

    expect(admin.users()).toEqual([bo]);
  });

  test("refuses an id that is taken, and keeps its owner", () => {
    const admin = consoleWith(ada);

    expect(() => admin.handle({ type: "create", id: "u1", name: "Eve" })).toThrow("u1");
    expect(admin.users()).toEqual([ada]);
  });

  test("refuses to rename or delete a user who does not exist", () => {
    const admin = consoleWith(ada);

    expect(() => admin.handle({ type: "rename", id: "u9", name: "Eve" })).toThrow("u9");
    expect(() => admin.handle({ type: "delete", id: "u9" })).toThrow("u9");
    expect(admin.users()).toEqual([ada]);
  });

  test("refuses an action of an unknown type", () => {
    expect(() => consoleWith(ada).handle({ type: "ban", id: "u1" })).toThrow(TypeError);
  });
});
