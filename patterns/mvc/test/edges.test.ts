import { expect, onTestFinished, test, vi } from "vitest";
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

test("an async report that fails leaves no unhandled rejection to end the process", async () => {
  const onUnhandled = vi.fn();
  process.on("unhandledRejection", onUnhandled);
  onTestFinished(() => void process.off("unhandledRejection", onUnhandled));
  const list = new TodoList(() => Promise.reject(new Error("tracker offline")));
  list.attach({ render: () => Promise.reject(new Error("no display")) });
  await new Promise((resolve) => setTimeout(resolve));

  expect(onUnhandled).not.toHaveBeenCalled();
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

test.each([1, 2])("detaches and reports %i that change the list on every drawing", (count) => {
  const reportError = vi.fn();
  const list = new TodoList(reportError);
  const badge = new Badge();
  let draws = 0;
  list.attach(badge);
  for (let made = 0; made < count; made++) {
    // It gives up at 1,000, so that a fault fails this test and does not hang it.
    list.attach({ render: (todos) => todos.length > 0 && ++draws < 1000 && list.complete(1) });
  }
  list.add("Milk");
  list.add("Rent");

  expect(draws).toBe(100 * count);
  expect(badge.shown.at(-1)).toBe("1 of 2");
  expect(reportError).toHaveBeenCalledTimes(count);
  expect(reportError.mock.calls[0][0].message).toContain("kept changing the list");
});

test("keeps a view that makes many changes, but settles each time", () => {
  const reportError = vi.fn();
  const list = new TodoList(reportError);
  for (let made = 0; made < 150; made++) list.add("Milk");
  const badge = new Badge();
  list.attach({ render: (todos) => todos.forEach(({ id }) => list.remove(id)) });
  for (let made = 0; made < 150; made++) list.add("Rent");
  list.attach(badge);

  expect(badge.shown).toEqual(["0 of 0"]);
  expect(reportError).not.toHaveBeenCalled();
});

test.each(everyVersion)("%s: refuses a title that nobody can see", (_version, code) => {
  expect(startApp(code.createApp, "add \u200B").screen()).toBe("A to-do needs a title.");
});

test("a refusal has its name in a log", () => {
  expect(String(new TodoError("no"))).toBe("TodoError: no");
});

test("a view that is attached twice is drawn until both have been detached", () => {
  const list = new TodoList(vi.fn());
  const badge = new Badge();
  const [detachFirst, detachSecond] = [list.attach(badge), list.attach(badge)];
  detachFirst();
  detachFirst();
  list.add("Milk");
  detachSecond();
  list.add("Eggs");

  expect(badge.shown).toEqual(["0 of 0", "0 of 0", "1 of 1"]);
});

/** Replaces its child view on every drawing, and notes how many to-dos it last saw. */
function parentOf(child, list) {
  return {
    detachChild() {},
    render(todos) {
      this.count = todos.length;
      this.detachChild();
      this.detachChild = list.attach(child);
    },
  };
}

test("keeps a view that only attaches others, while another view makes many changes", () => {
  const reportError = vi.fn();
  const list = new TodoList(reportError);
  for (let made = 0; made < 150; made++) list.add("Milk");
  const parent = parentOf(new Badge(), list);
  list.attach(parent);
  list.attach({
    render: (todos) => todos.forEach(({ id, title }) => title === "Milk" && list.remove(id)),
  });
  list.add("Rent");

  expect(parent.count).toBe(1);
  expect(reportError).not.toHaveBeenCalled();
});

test("detaches a view that keeps changing the list through views that it attaches", () => {
  const reportError = vi.fn();
  const list = new TodoList(reportError);
  let draws = 0;
  list.add("Milk");
  list.attach(parentOf({ render: () => ++draws < 10_000 && list.complete(1) }, list));

  expect(draws).toBeLessThan(10_000);
  expect(reportError).toHaveBeenCalled();
});
