import { expect, test, vi } from "vitest";
import { createApp, TodoError, TodoList } from "../src/refactored/index.ts";
import { Badge, startApp } from "./support/app.ts";
import { everyVersion } from "./versions.ts";

test("a terminal that cannot write, even to report that, does not stop the badge", () => {
  const app = createApp(() => {
    throw new Error("EPIPE");
  });
  const badge = new Badge();
  app.list.attach(badge);
  app.list.add("Milk");

  expect(badge.shown).toEqual(["0 of 0", "1 of 1"]);
});

test("reports an async view that rejects", async () => {
  const offline = new Error("offline");
  const reported = new Promise((resolve) => {
    new TodoList(resolve).attach({ render: () => Promise.reject(offline) });
  });

  expect(await reported).toBe(offline);
});

test("a view that changes the list while drawing ends on the newest to-dos", () => {
  const list = new TodoList(vi.fn());
  const [shown, badge] = [[], new Badge()];
  list.add("Milk");
  list.attach({
    render(todos) {
      for (const { id, done } of todos) if (done) list.remove(id);
      shown.push(todos.length);
    },
  });
  list.attach(badge);
  list.complete(1);

  expect(shown).toEqual([1, 1, 0]);
  expect(badge.shown).toEqual(["1 of 1", "0 of 0", "0 of 0"]);
});

test.each(everyVersion)("%s: refuses a title that nobody can see", (_version, code) => {
  expect(startApp(code.createApp, "add \u200B").screen()).toBe("A to-do needs a title.");
});

test("a refusal has its name in a log", () => {
  expect(String(new TodoError("no"))).toBe("TodoError: no");
});
