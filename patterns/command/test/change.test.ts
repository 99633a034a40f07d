import { describe, expect, test } from "vitest";
import { changedVersions } from "./versions.ts";

const create = (id, name) => ({ type: "create", id, name });
const rename = (id, name) => ({ type: "rename", id, name });
const remove = (id) => ({ type: "delete", id });
const names = (admin) => admin.users().map(({ name }) => name);

/** Another team's command. It logs "+a" when it runs and "-a" when it is undone. */
class Step {
  broken = false;
  constructor(log, name) {
    this.log = log;
    this.name = name;
  }
  execute() {
    this.#write("+");
  }
  undo() {
    this.#write("-");
  }
  #write(sign) {
    if (this.broken) throw new Error(`${this.name} is down`);
    this.log.push(sign + this.name);
  }
}

describe.each(changedVersions)("%s: change request", (_version, code) => {
  function setUp() {
    const admin = new code.AdminConsole();
    const log = [];
    const [a, b, c] = ["a", "b", "c"].map((name) => new Step(log, name));
    return { admin, runner: admin.runner, log, a, b, c };
  }

  test("undoes a delete, a rename and a create, latest first, and redoes them", () => {
    const { admin, runner } = setUp();
    for (const action of [create("u1", "Ada"), rename("u1", "Ava"), remove("u1")]) {
      admin.handle(action);
    }

    const seen = ["undo", "undo", "undo", "redo", "redo", "redo", "undo"].map((move) => {
      runner[move]();
      return names(admin);
    });

    expect(seen).toEqual([["Ava"], ["Ada"], [], ["Ada"], ["Ava"], [], ["Ava"]]);
  });

  test("keeps another team's command in the same history as its own", () => {
    const { admin, runner, log, a } = setUp();
    runner.run(a);
    admin.handle(create("u1", "Ada"));

    runner.undo();
    expect([names(admin), log]).toEqual([[], ["+a"]]);
    runner.undo();
    expect(log).toEqual(["+a", "-a"]);
  });

  test("does nothing when there is nothing left to undo or redo", () => {
    const { runner, log, a } = setUp();
    runner.run(a);
    for (const move of ["undo", "undo", "redo", "redo"]) runner[move]();

    expect(log).toEqual(["+a", "-a", "+a"]);
  });

  test("undoes both runs of a rename that ran twice", () => {
    const { admin, runner } = setUp();
    const anonymise = admin.commandFor(rename("u1", "Anonymous"));
    admin.handle(create("u1", "Ada"));
    runner.run(anonymise);
    runner.run(anonymise);
    runner.undo();
    runner.undo();

    expect(names(admin)).toEqual(["Ada"]);
  });

  test("brings back each user that one delete command removed", () => {
    const { admin, runner } = setUp();
    const purge = admin.commandFor(remove("u1"));
    for (const name of ["Ada", "Bo"]) {
      admin.handle(create("u1", name));
      runner.run(purge);
    }

    runner.undo();
    expect(names(admin)).toEqual(["Bo"]);
    runner.undo();
    runner.undo();
    expect(names(admin)).toEqual(["Ada"]);
  });

  test("takes back a command's own change, and leaves later changes to other users", () => {
    const { admin } = setUp();
    const hire = admin.commandFor(create("u1", "Ada"));
    hire.execute();
    admin.handle(create("u2", "Bo"));
    hire.undo();

    expect(names(admin)).toEqual(["Bo"]);
  });

  test("has nothing to redo once a new command has run", () => {
    const { runner, log, a, b } = setUp();
    runner.run(a);
    runner.undo();
    runner.run(b);
    runner.redo();

    expect(log).toEqual(["+a", "-a", "+b"]);
  });

  test("leaves the history as it was when a run, an undo or a redo throws", () => {
    const { runner, log, a, b } = setUp();
    runner.run(a);
    a.broken = b.broken = true;
    expect(() => runner.undo()).toThrow("a is down");
    a.broken = false;
    runner.undo();
    expect(() => runner.run(b)).toThrow("b is down");
    a.broken = true;
    expect(() => runner.redo()).toThrow("a is down");
    a.broken = false;
    runner.undo();
    runner.redo();

    expect(log).toEqual(["+a", "-a", "+a"]);
  });

  test("holds queued commands, then runs each once, in order, as its own undo step", () => {
    const { runner, log, a, b } = setUp();
    runner.enqueue(a);
    runner.enqueue(b);
    expect(log).toEqual([]);

    runner.runQueue();
    runner.runQueue();
    runner.undo();
    expect(log).toEqual(["+a", "+b", "-b"]);
  });

  test("drops a queued command that throws, and keeps the rest for next time", () => {
    const { runner, log, a, b, c } = setUp();
    for (const step of [a, b, c]) runner.enqueue(step);
    b.broken = true;

    expect(() => runner.runQueue()).toThrow("b is down");
    expect(log).toEqual(["+a"]);
    runner.runQueue();
    expect(log).toEqual(["+a", "+c"]);
  });

  test("undoes a queued rename to the name it replaced, not the name when it was queued", () => {
    const { admin, runner } = setUp();
    admin.handle(create("u1", "Ada"));
    runner.enqueue(admin.commandFor(rename("u1", "Anonymous")));
    admin.handle(rename("u1", "Ava"));
    runner.runQueue();
    runner.undo();

    expect(names(admin)).toEqual(["Ava"]);
  });

  test("undoes a macro in one step, last command first", () => {
    const { runner, log, a, b, c } = setUp();
    runner.run(code.macro([a, code.macro([b, c])]));
    runner.undo();
    runner.redo();

    expect(log.join(" ")).toBe("+a +b +c -c -b -a +a +b +c");
  });

  test("takes back the finished part of a macro that fails halfway", () => {
    const { runner, log, a, b, c } = setUp();
    c.broken = true;

    expect(() => runner.run(code.macro([a, b, c]))).toThrow("c is down");
    runner.undo();
    expect(log).toEqual(["+a", "+b", "-b", "-a"]);
  });
});
