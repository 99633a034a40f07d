import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { combine, openDirectory } from "../src/refactored/index.ts";
import { ada, grace } from "./support/people.ts";

describe("a directory", () => {
  test("has a finder for each name that the type promises, whatever the field starts with", () => {
    const page = { URL: "/a", _id: 7 };
    const pages = openDirectory([page]);

    expect(pages.findByURL("/a")).toBe(page);
    expect(pages.findBy_id(7)).toBe(page);
  });

  test("reads a column whose heading has a line break, and not the one named by its first line", () => {
    const sheet = openDirectory([{ Cost: 5, "Cost\ncentre": "A7" }]);

    expect(sheet["pluckCost\ncentre"]()).toEqual(["A7"]);
  });

  test("does not take what every object inherits for a field", () => {
    expect(openDirectory([ada]).pluckConstructor()).toEqual([undefined]);
  });

  test("reads the getters of a row that is an instance of a class", () => {
    class Room {
      #floor = 2;
      get floorNumber() {
        return this.#floor;
      }
      get URL() {
        return "/rooms/2";
      }
    }
    const room = new Room();
    const rooms = openDirectory([room]);

    expect(rooms.findByFloorNumber(2)).toBe(room);
    expect(rooms.pluckURL()).toEqual(["/rooms/2"]);
  });

  test.each([
    ["Strauß", "STRAUSS"],
    ["Strauß", "STRAUẞ"],
    ["Jos\u00E9", "jose\u0301"],
  ])("finds %s as %s when it ignores case", (name, typed) => {
    const reception = openDirectory([ada, { name }]);
    reception.ignoreCase();

    expect(reception.findByName(typed)).toEqual({ name });
  });

  test("lets a method assigned to it win, on that directory alone", () => {
    const stubbed = openDirectory([ada]);
    stubbed.findById = () => grace;

    expect(stubbed.findById(1)).toBe(grace);
    expect(openDirectory([ada]).findById(1)).toBe(ada);
  });
});

describe("a combined object", () => {
  test("answers from the first part that has the name", () => {
    const settings = combine(
      { theme: "dark", beta: undefined },
      { theme: "light", beta: true, size: 9 },
    );

    expect([settings.theme, settings.beta, settings.size]).toEqual(["dark", undefined, 9]);
  });

  test("reaches a dynamic method, and runs a method on its owner", () => {
    const office = combine(openDirectory([ada]), new Map([["2B", "by the door"]]));

    expect(office.findByName("Ada")).toBe(ada);
    expect(office.get("2B")).toBe("by the door");
  });

  test("keeps the statics of a class and the fields of a function", () => {
    class Room {
      static table = "rooms";
      seats = 4;
    }
    const log = Object.assign(() => "logged", { level: "warn" });
    const app = combine({ Room }, { log });

    expect([app.Room.table, app.log.level, app.log()]).toEqual(["rooms", "warn", "logged"]);
    expect(new app.Room()).toBeInstanceOf(Room);
  });

  test("gives a class as it is, so that its statics reach their private fields", () => {
    class Room {
      static #opened = 0;
      static open() {
        return ++this.#opened;
      }
      seats = 4;
    }
    const app = combine({ Room }, {});

    expect(app.Room.open()).toBe(1);
    expect(app.Room).toBe(Room);
  });

  test("has the names of both parts, and no others", () => {
    const both = combine({ a: 1 }, { b: 2 });

    expect(["a", "b", "then"].map((name) => name in both)).toEqual([true, true, false]);
  });

  test("gives its fields to a spread, to JSON and to the console", () => {
    const settings = combine(Object.freeze({ theme: "dark" }), { theme: "light", size: 9 });

    expect({ ...settings }).toEqual({ theme: "dark", size: 9 });
    expect(JSON.stringify(settings)).toBe('{"theme":"dark","size":9}');
    expect(inspect(settings)).toContain("size: 9");
  });

  test("owns only what its parts own, and keeps a hidden field hidden", () => {
    const both = combine(["a"], { b: 2 });

    expect(Object.keys(both)).toEqual(["0", "b"]);
    expect(Object.hasOwn(both, "first")).toBe(false);
  });

  test("deletes and defines a field on its owner", () => {
    const [first, second] = [{ a: 1 }, { b: 2 }];
    const both = combine(first, second);
    delete both.a;
    Object.defineProperty(both, "b", { value: 3 });

    expect([first, second]).toEqual([{}, { b: 3 }]);
  });

  test("refuses to be frozen, and still works afterwards", () => {
    const both = combine({ a: 1 }, { b: 2 });

    expect(() => Object.freeze(both)).toThrow(TypeError);
    expect({ ...both }).toEqual({ a: 1, b: 2 });
  });

  test("copies nothing: reads are live, and a write goes to the owner", () => {
    const [first, second] = [{ a: 1 }, { b: 2 }];
    const both = combine(first, second);
    second.b = 3;
    both.a = 4;

    expect(both.b).toBe(3);
    expect([first, second]).toEqual([{ a: 4 }, { b: 3 }]);
  });
});
