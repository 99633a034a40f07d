import { expect, test, vi } from "vitest";
import { AdminConsole } from "../src/refactored/index.ts";

test("a command that calls handle is one step, and is undone once", () => {
  const admin = new AdminConsole();
  admin.handle({ type: "create", id: "u1", name: "Ada" });
  const anonymise = {
    execute: () => admin.handle({ type: "rename", id: "u1", name: "Anonymous" }),
    undo: vi.fn(() => admin.handle({ type: "rename", id: "u1", name: "Ada" })),
  };
  admin.runner.run(anonymise);
  for (let press = 0; press < 10; press++) admin.runner.undo();

  expect(anonymise.undo).toHaveBeenCalledOnce();
  expect(admin.users()).toEqual([]);
  admin.runner.redo();
  admin.runner.redo();
  expect(admin.users()).toEqual([{ id: "u1", name: "Anonymous" }]);
});

test.each(["undo", "redo", "runQueue"])("a command may not call %s", (method) => {
  const admin = new AdminConsole();
  admin.handle({ type: "create", id: "u1", name: "Ada" });
  const meddling = { execute: () => admin.runner[method](), undo() {} };

  expect(() => admin.runner.run(meddling)).toThrow(`A command called ${method}()`);
  admin.runner.undo();
  expect(admin.users()).toEqual([]);
});

test("a command that a queued command enqueues runs last, in the same call", () => {
  const { runner } = new AdminConsole();
  const log = [];
  const logged = (name) => ({ execute: () => log.push(name), undo() {} });
  runner.enqueue({ execute: () => runner.enqueue(logged("late")), undo() {} });
  runner.enqueue(logged("early"));
  runner.runQueue();

  expect(log).toEqual(["early", "late"]);
});
