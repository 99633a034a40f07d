import { describe, expect, test, vi } from "vitest";
import { Badge, startApp } from "./support/app.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { createApp }) => {
  test("draws a new view at once, with the to-dos so far", () => {
    const { app } = startApp(createApp, "add Milk", "add Rent", "done 1");
    const render = vi.fn();
    app.list.attach({ render });

    expect(render).toHaveBeenCalledExactlyOnceWith([
      { id: 1, title: "Milk", done: true },
      { id: 2, title: "Rent", done: false },
    ]);
  });

  test("redraws a second view after each kind of typed change", () => {
    const { app } = startApp(createApp);
    const badge = new Badge();
    app.list.attach(badge);
    for (const line of ["add Milk", "done 1", "remove 1"]) app.handle(line);

    expect(badge.shown).toEqual(["0 of 0", "1 of 1", "0 of 1", "0 of 0"]);
  });

  test("redraws every view when the list changes with nothing typed", () => {
    const { app, written } = startApp(createApp);
    const badge = new Badge();
    app.list.attach(badge);
    app.list.add("Milk");
    app.list.complete(1);
    app.list.remove(1);

    expect(written.slice(1)).toEqual(["1. [ ] Milk", "1. [x] Milk", "Nothing to do."]);
    expect(badge.shown).toEqual(["0 of 0", "1 of 1", "0 of 1", "0 of 0"]);
  });

  test("holds direct calls to the same rules, and draws nothing for a refused one", () => {
    const { app, written } = startApp(createApp);
    const badge = new Badge();
    app.list.attach(badge);

    expect(() => app.list.add("  ")).toThrow("A to-do needs a title.");
    expect(() => app.list.complete(7)).toThrow("There is no to-do 7.");
    expect(() => app.list.remove(7)).toThrow("There is no to-do 7.");
    expect(written).toEqual(["Nothing to do."]);
    expect(badge.shown).toEqual(["0 of 0"]);
  });

  test("lets no view change the list, or what the next view sees", () => {
    const { app, screen } = startApp(createApp, "add Milk");
    // Reflect.set does not throw on a frozen object, so copying and freezing both pass.
    const meddler = {
      render(todos) {
        Reflect.set(todos[0], "done", true);
        Reflect.set(todos, "length", 0);
      },
    };
    const badge = new Badge();
    app.list.attach(meddler);
    app.list.attach(badge);
    app.handle("add Rent");

    expect(screen()).toBe("1. [ ] Milk\n2. [ ] Rent");
    expect(badge.shown).toEqual(["1 of 1", "2 of 2"]);
  });

  test("stops drawing a view that has been detached, and no other", () => {
    const { app } = startApp(createApp);
    const [closed, open] = [new Badge(), new Badge()];
    const detach = app.list.attach(closed);
    app.list.attach(open);
    detach();
    app.handle("add Milk");

    expect(closed.shown).toEqual(["0 of 0"]);
    expect(open.shown).toEqual(["0 of 0", "1 of 1"]);
  });

  test("makes the change and draws the other views when one throws", () => {
    const { app } = startApp(createApp);
    const badge = new Badge();
    app.list.attach({
      render(todos) {
        if (todos.length > 0) throw new Error("no room on the display");
      },
    });
    app.list.attach(badge);
    app.list.add("Milk");

    expect(badge.shown).toEqual(["0 of 0", "1 of 1"]);
  });
});
