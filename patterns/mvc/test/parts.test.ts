import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { createApp, TodoList } from "../src/refactored/index.ts";
import { Badge, startApp } from "./support/app.ts";

test("a view that watched every command shows what a newly attached one shows", () => {
  const anyLine = fc
    .tuple(fc.constantFrom("add", "done", "remove"), fc.constantFrom("", "1", "2", "3"))
    .map((words) => words.join(" "));
  fc.assert(
    fc.property(fc.array(anyLine, { maxLength: 20 }), (lines) => {
      const { app } = startApp(createApp);
      const [early, late] = [vi.fn(), vi.fn()];
      app.list.attach({ render: early });
      for (const line of lines) app.handle(line);
      app.list.attach({ render: late });
      expect(early.mock.lastCall).toEqual(late.mock.lastCall);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("the model trims a title, with no controller or terminal in sight", () => {
  const list = new TodoList(vi.fn());
  const render = vi.fn();
  list.add("  Milk ");
  list.attach({ render });

  expect(render).toHaveBeenCalledWith([{ id: 1, title: "Milk", done: false }]);
});

test("a view that an earlier one detaches during a redraw is not drawn", () => {
  const list = new TodoList(vi.fn());
  const badge = new Badge();
  const panel = { close() {}, render: () => panel.close() };
  list.attach(panel);
  panel.close = list.attach(badge);
  list.add("Milk");

  expect(badge.shown).toEqual(["0 of 0"]);
});

test("the terminal reports a view that throws", () => {
  const { app, screen } = startApp(createApp);
  app.list.attach({
    render() {
      throw new Error("no room");
    },
  });

  expect(screen()).toBe("A view failed. Error: no room");
});

test("the controller does not pass off a bug as the user's mistake", () => {
  const { app } = startApp(createApp);
  app.list.add = () => {
    throw new TypeError("a bug");
  };

  expect(() => app.handle("add Milk")).toThrow(TypeError);
});
