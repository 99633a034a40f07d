import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { Drawing, History }) => {
  function setUp() {
    const drawing = new Drawing();
    drawing.add("logo", 1, 2);
    return { drawing, history: new History(drawing) };
  }

  test("starts white and empty", () => {
    const drawing = new Drawing();

    expect([drawing.background, drawing.shapes]).toEqual(["white", []]);
  });

  test("moves the named shape and no other", () => {
    const { drawing } = setUp();
    drawing.add("title", 3, 4);
    drawing.move("title", 5, 6);

    expect(drawing.shapes).toMatchObject([
      { name: "logo", x: 1, y: 2 },
      { name: "title", x: 5, y: 6 },
    ]);
  });

  test("refuses to add a name twice, or to move a shape that is not there", () => {
    const { drawing } = setUp();
    drawing.add("title", 3, 4);

    expect(() => drawing.add("logo", 0, 0)).toThrow("logo");
    expect(() => drawing.move("ghost", 0, 0)).toThrow("ghost");
    expect(drawing.shapes).toHaveLength(2);
  });

  test("undoes everything since the last record: colour, new shapes and moves", () => {
    const { drawing, history } = setUp();
    history.record();
    drawing.paint("navy");
    drawing.add("title", 3, 4);
    drawing.move("logo", 5, 6);
    history.undo();

    expect(drawing.background).toBe("white");
    expect(drawing.shapes).toMatchObject([{ name: "logo", x: 1, y: 2 }]);
  });

  test("steps back through every record, latest first", () => {
    const { drawing, history } = setUp();
    for (const colour of ["red", "green", "blue"]) {
      history.record();
      drawing.paint(colour);
    }

    for (const colour of ["green", "red", "white"]) {
      history.undo();
      expect(drawing.background).toBe(colour);
    }
  });

  test("leaves the drawing alone when there is nothing to undo", () => {
    const { drawing, history } = setUp();
    drawing.paint("navy");
    history.undo();

    expect(drawing.background).toBe("navy");
  });
});
