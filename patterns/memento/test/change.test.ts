import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

/** A plug-in's wrapper round a drawing. Its snapshots are blank tickets: a copy is worthless. */
class WithGuides {
  #guides = [];
  #saved = new WeakMap();
  broken = false;
  constructor(drawing) {
    this.drawing = drawing;
  }
  addGuide(y) {
    this.#guides = [...this.#guides, y];
  }
  guides() {
    return this.#guides;
  }
  save() {
    const ticket = Object.freeze({});
    this.#saved.set(ticket, { guides: this.#guides, inner: this.drawing.save() });
    return ticket;
  }
  restore(ticket) {
    if (this.broken) throw new Error("The plug-in is busy");
    if (!this.#saved.has(ticket)) throw new Error("This is not the snapshot that save() returned");
    const { guides, inner } = this.#saved.get(ticket);
    this.drawing.restore(inner);
    this.#guides = guides;
  }
}

describe.each(changedVersions)("%s: change request", (_version, { Drawing, History }) => {
  function setUp() {
    const drawing = new Drawing();
    drawing.add("logo", 1, 2);
    return { drawing, history: new History(drawing) };
  }

  test("restores a snapshot, whatever was edited after it was saved", () => {
    const { drawing } = setUp();
    const snapshot = drawing.save();
    drawing.paint("navy");
    drawing.add("title", 3, 4);
    drawing.move("logo", 5, 6);
    drawing.restore(snapshot);

    expect(drawing.background).toBe("white");
    expect(drawing.shapes).toMatchObject([{ name: "logo", x: 1, y: 2 }]);
  });

  test("refuses to move a locked shape, or to lock one that is not there", () => {
    const { drawing } = setUp();
    drawing.add("title", 3, 4);
    drawing.lock("logo");
    drawing.move("title", 5, 6);

    expect(() => drawing.move("logo", 7, 8)).toThrow("logo");
    expect(() => drawing.lock("ghost")).toThrow("ghost");
    expect(drawing.shapes.map(({ x }) => x)).toEqual([1, 5]);
  });

  test("goes to any checkpoint, earlier or later", () => {
    const { drawing, history } = setUp();
    for (const colour of ["red", "green", "blue"]) {
      drawing.paint(colour);
      history.checkpoint(`the ${colour} one`);
    }

    for (const colour of ["red", "blue", "green"]) {
      history.goTo(`the ${colour} one`);
      expect(drawing.background).toBe(colour);
    }
  });

  test("finds a checkpoint unchanged after editing from it", () => {
    const { drawing, history } = setUp();
    history.checkpoint("sent");
    history.goTo("sent");
    drawing.move("logo", 5, 6);
    drawing.add("title", 3, 4);
    history.goTo("sent");

    expect(drawing.shapes).toMatchObject([{ name: "logo", x: 1, y: 2 }]);
  });

  test("takes a lock away with undo, and brings it back with a checkpoint", () => {
    const { drawing, history } = setUp();
    history.record();
    drawing.lock("logo");
    history.checkpoint("approved");
    history.undo();
    expect(() => drawing.move("logo", 5, 6)).not.toThrow();

    history.goTo("approved");
    expect(() => drawing.move("logo", 5, 6)).toThrow("logo");
  });

  test("undoes a jump to a checkpoint, so that the work since is not lost", () => {
    const { drawing, history } = setUp();
    history.checkpoint("sent");
    drawing.paint("navy");
    history.goTo("sent");
    history.undo();

    expect(drawing.background).toBe("navy");
  });

  test("refuses a checkpoint name that is taken or unknown, and changes nothing", () => {
    const { drawing, history } = setUp();
    history.checkpoint("sent");
    drawing.paint("navy");

    expect(() => history.checkpoint("sent")).toThrow("sent");
    expect(() => history.goTo("constructor")).toThrow("constructor");
    drawing.paint("teal");
    history.undo();
    expect(drawing.background).toBe("teal");
    history.goTo("sent");
    expect(drawing.background).toBe("white");
  });

  test("keeps the history of a plug-in's private state, which it cannot read", () => {
    const { drawing } = setUp();
    const board = new WithGuides(drawing);
    const history = new History(board);
    history.record();
    board.addGuide(100);
    drawing.paint("navy");
    history.checkpoint("aligned");

    history.undo();
    expect([board.guides(), drawing.background]).toEqual([[], "white"]);
    history.goTo("aligned");
    expect([board.guides(), drawing.background]).toEqual([[100], "navy"]);
  });

  test("keeps its place when a restore throws", () => {
    const board = new WithGuides(new Drawing());
    const history = new History(board);
    history.record();
    board.addGuide(100);
    history.checkpoint("aligned");

    board.broken = true;
    expect(() => history.goTo("aligned")).toThrow("busy");
    expect(() => history.undo()).toThrow("busy");
    board.broken = false;
    history.undo();
    expect(board.guides()).toEqual([]);
  });
});
