import { expect, test } from "vitest";
import { macro } from "../src/refactored/index.ts";

const down = new Error("Billing is down");
const fail = () => {
  throw down;
};
const logged = (log, name) => ({
  execute: () => log.push(`+${name}`),
  undo: () => log.push(`-${name}`),
});

test("a macro whose undo fails halfway goes back to being wholly done", () => {
  const log = [];
  const command = macro([{ execute() {}, undo: fail }, logged(log, "a"), logged(log, "b")]);
  command.execute();

  expect(() => command.undo()).toThrow(down);
  expect(log.join(" ")).toBe("+a +b -b -a +a +b");
});

test("a macro whose rollback fails reports both errors", () => {
  const command = macro([
    { execute() {}, undo: () => JSON.parse("") },
    { execute: fail, undo() {} },
  ]);

  expect(() => command.execute()).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("by hand"),
      errors: [down, expect.any(SyntaxError)],
      cause: expect.any(SyntaxError),
    }),
  );
});

test("a macro ignores later edits to the list that it was given", () => {
  const log = [];
  const steps = [logged(log, "a")];
  const command = macro(steps);
  steps.push(logged(log, "b"));
  command.execute();

  expect(log).toEqual(["+a"]);
});
