import fc from "fast-check";
import { expect, test } from "vitest";
import * as values from "../src/idiomatic/index.ts";
import { Drawing, History } from "../src/refactored/index.ts";

const name = fc.constantFrom("logo", "title");
const step = fc.oneof(
  fc.tuple(fc.constant("paint"), fc.constantFrom("red", "navy")),
  fc.tuple(fc.constantFrom("add", "move"), name, fc.nat(9), fc.nat(9)),
  fc.tuple(fc.constant("lock"), name),
  fc.tuple(fc.constant("goTo"), fc.nat()),
);

function refusalOf(edit) {
  try {
    edit();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

test("a restored drawing looks and behaves as it did then, after any edits and jumps", () => {
  const law = fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
    const drawing = new Drawing();
    const history = new History(drawing);
    // The immutable version is the model: its old values cannot have changed.
    let value = values.blank;
    const earlier = [];

    for (const [verb, ...args] of steps) {
      history.checkpoint(String(earlier.length));
      earlier.push(value);
      let expected;
      if (verb === "goTo") {
        args[0] = String(args[0] % earlier.length);
        value = earlier[args[0]];
      } else {
        expected = refusalOf(() => (value = values[verb](value, ...args)));
      }

      expect(refusalOf(() => (verb === "goTo" ? history : drawing)[verb](...args))).toBe(expected);
      expect([drawing.background, drawing.shapes]).toEqual([value.background, value.shapes]);
    }
  });

  fc.assert(law, { seed: 1994, numRuns: 100 });
});

test("a drawing refuses another drawing's snapshot, and stays as it was", () => {
  const drawing = new Drawing();
  drawing.paint("navy");

  expect(() => drawing.restore(new Drawing().save())).toThrow("where it was saved");
  expect(drawing.background).toBe("navy");
});

test("neither a snapshot nor the list of shapes is a way into the drawing", () => {
  const drawing = new Drawing();
  drawing.add("logo", 1, 2);

  expect(Reflect.set(drawing.shapes[0], "x", 99)).toBe(false);
  expect(Reflect.set(drawing.shapes, "length", 0)).toBe(false);
  expect(drawing.shapes[0].x).toBe(1);
  expect(Reflect.ownKeys(drawing.save())).toEqual([]);
});

test("an immutable drawing shares the shapes that a move did not touch", () => {
  const before = values.add(values.add(values.blank, "logo", 1, 2), "title", 3, 4);

  expect(values.move(before, "title", 5, 6).shapes[0]).toBe(before.shapes[0]);
});

test("a loop that reads a thousand shapes by index makes one copy", () => {
  const drawing = new Drawing();
  for (let index = 0; index < 1000; index++) drawing.add(`dot ${index}`, index, 0);
  const copies = new Set();
  for (let index = 0; index < drawing.shapes.length; index++) copies.add(drawing.shapes);

  expect(copies.size).toBe(1);
});

test("undo steps back through a subject that records its own restores", () => {
  let colour = "white";
  const paint = (next) => {
    history.record();
    colour = next;
  };
  const history = new History({ save: () => ({ colour }), restore: (old) => paint(old.colour) });
  history.checkpoint("blank");
  paint("red");
  paint("navy");
  history.goTo("blank");
  const seen = [1, 2, 3].map(() => {
    history.undo();
    return colour;
  });

  expect(seen).toEqual(["navy", "red", "white"]);
});

test.each(["undo", "goTo"])("a failed %s keeps no record that its restore made", (method) => {
  let colour = "white";
  let isBusy = false;
  const paint = (next) => {
    history.record();
    if (isBusy) throw new Error("The editor is busy");
    colour = next;
  };
  const history = new History({ save: () => ({ colour }), restore: (old) => paint(old.colour) });
  history.checkpoint("blank");
  paint("red");
  paint("navy");

  isBusy = true;
  expect(() => history[method]("blank")).toThrow("busy");
  isBusy = false;
  history.undo();

  expect(colour).toBe("red");
});
