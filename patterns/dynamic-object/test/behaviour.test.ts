import { describe, expect, test } from "vitest";
import { ada, grace } from "./support/people.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { openDirectory }) => {
  test("finds a person by id, name or e-mail", () => {
    const staff = openDirectory([ada, grace]);

    expect(staff.findById(2)).toEqual(grace);
    expect(staff.findByName("Ada")).toEqual(ada);
    expect(staff.findByEmail("grace@example.com")).toEqual(grace);
  });

  test("finds the first of two matches", () => {
    expect(openDirectory([ada, { ...grace, name: "Ada" }]).findByName("Ada")).toEqual(ada);
  });

  test("finds nobody unless the value matches exactly", () => {
    const staff = openDirectory([ada]);

    expect(staff.findByName("ada")).toBeUndefined();
    expect(staff.findById("1")).toBeUndefined();
  });

  test("plucks one field from everyone, in order", () => {
    expect(openDirectory([ada, grace]).pluckName()).toEqual(["Ada", "Grace"]);
  });

  test("sees a person added later, and leaves the caller's array alone", () => {
    const people = [ada];
    const staff = openDirectory(people);
    staff.add(grace);

    expect(staff.pluckId()).toEqual([1, 2]);
    expect(people).toEqual([ada]);
  });

  test("can be returned from an async function", async () => {
    const staff = openDirectory([ada]);
    // `await` calls any `then` that it finds, and would wait for ever on a made-up one.
    expect(staff.then).toBeUndefined();
    const load = async () => staff;

    expect((await load()).findById(1)).toEqual(ada);
  });

  test("has nothing under a name or symbol that is not one of its methods", () => {
    const staff = openDirectory([ada]);

    for (const name of ["toJSON", "findBy", "plucky", "unpluckName", Symbol.iterator]) {
      expect(staff[name], String(name)).toBeUndefined();
      expect(name in staff, String(name)).toBe(false);
    }
  });
});
