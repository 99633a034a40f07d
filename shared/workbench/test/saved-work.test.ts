import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FORMAT } from "../src/saved/format.ts";
import { standingIn } from "../src/saved/standing.ts";
import { entryOf, FakeStorage, strategy, tab } from "./support/bench.ts";

const KEY = "pattern-katas/strategy";
const attemptsOf = ({ store }) => store.attempts().map(entryOf);

// Each file in formats/ is localStorage as a release left it. Never regenerate one.
const formats = join(import.meta.dirname, "formats");

test("today's format has a frozen sample", () => {
  expect(readdirSync(formats)).toContain(`${FORMAT}.json`);
});

test.each(readdirSync(formats))("the sample %s opens with all its work", (name) => {
  const storage = new FakeStorage(JSON.parse(readFileSync(join(formats, name), "utf8")));
  const { practice } = tab(storage, "?guided");

  expect([practice.step.number, practice.hintsShown, practice.notice]).toEqual([2, 1, ""]);
  expect(practice.code.get("src/é/notes.ts")).toBe("// my notes\n");
  expect(attemptsOf(practice)).toEqual(["// a first try\n"]);
  expect(standingIn(storage, "strategy", strategy.challenge.slugs).label).toMatch(/^1 of \d done$/);
  practice.goTo(practice.lesson.steps[1]);
  expect(entryOf(practice)).toBe("// step one\n");
});

test("after any run of actions in two tabs, every edit can still be got back", () => {
  const actions = {
    solve: (it) => it.solve(),
    reset: (it) => it.reset(),
    next: (it) => it.advance({ finished: false }),
    catchUp: (it) => it.catchUp(),
    form: (it, pick) => it.changeForm(pick % 2 ? it.forms.guided : it.forms.challenge),
    goTo: (it, pick) => it.goTo(it.lesson.steps[1 + (pick % it.lesson.slugs.length)]),
    restore(it, pick) {
      const attempts = it.store.attempts();
      if (attempts.length > 0) it.restore(attempts[pick % attempts.length]);
    },
  };
  const turn = fc.tuple(
    fc.nat(1),
    fc.boolean(),
    fc.constantFrom(...Object.keys(actions)),
    fc.nat(),
  );

  const property = fc.property(fc.array(turn, { minLength: 5, maxLength: 20 }), (turns) => {
    const storage = new FakeStorage();
    const tabs = [tab(storage, "?guided").practice, tab(storage, "?guided").practice];
    const typed = turns.flatMap(([which, types, action, pick], at) => {
      const path = `src/turn-${at}.ts`;
      if (types) tabs[which].write(path, "// mine");
      actions[action](tabs[which], pick);
      return types ? [path] : [];
    });

    const { practice } = tab(storage);
    const kept = [practice, ...practice.store.attempts()].flatMap(({ code }) => [...code.keys()]);
    expect(typed.filter((path) => !kept.includes(path))).toEqual([]);
  });
  fc.assert(property, { seed: 15, numRuns: 150 });
});

test("after Solve and then Reset, the only attempt is the learner's work", () => {
  const { practice } = tab(new FakeStorage());
  practice.write("src/index.ts", "// mine");
  practice.solve();
  practice.reset();

  expect(attemptsOf(practice)).toEqual(["// mine"]);
});

test("changing form keeps the code, and comes back to the same move", () => {
  const storage = new FakeStorage();
  const { practice } = tab(storage, "?guided");
  practice.advance({ finished: false });
  practice.write("src/index.ts", "// mine");

  expect(tab(storage).practice.lesson).toBe(strategy.challenge);
  const again = tab(storage, "?guided").practice;
  expect([again.step.number, entryOf(again)]).toEqual([2, "// mine"]);
});

test("a course update that renames the step keeps the code, the place and what was done", () => {
  const storage = new FakeStorage();
  const { practice } = tab(storage, "?guided");
  practice.advance({ finished: false });
  practice.write("src/index.ts", "// mine");
  storage.setItem(KEY, storage.getItem(KEY).replaceAll(practice.step.slug, "former-name"));

  const updated = tab(storage, "?guided").practice;

  expect([updated.step.number, updated.done.length, entryOf(updated)]).toEqual([2, 1, "// mine"]);
  expect(updated.notice).toContain("has been updated");
});

test("with no room for the attempt, Reset does not replace the stored code", () => {
  const storage = new FakeStorage();
  const { practice } = tab(storage);
  const mine = `// mine${" ".repeat(9000)}`;
  practice.write("src/index.ts", mine);
  storage.room = storage.used + 100;

  practice.reset();

  expect(practice.store.shelf.trouble).toBe("full");
  expect(entryOf(tab(storage).practice)).toBe(mine);
  storage.room = Infinity;
  practice.hint();
  expect(practice.store.shelf.trouble).toBeUndefined();
  expect(attemptsOf(tab(storage).practice)).toEqual([mine]);
});

test("work from a newer version is left as it is", () => {
  const storage = new FakeStorage({ [KEY]: '{ "format": 99 }' });
  const { practice } = tab(storage);
  practice.write("src/index.ts", "// mine");
  practice.solve();

  expect(practice.store.shelf.trouble).toBe("newer");
  expect([...storage.items]).toEqual([[KEY, '{ "format": 99 }']]);
});

test("damaged work is reported, and kept as an attempt", () => {
  const { practice } = tab(new FakeStorage({ [KEY]: '{"code":{"src/index.ts":"// mi' }));
  practice.write("src/index.ts", "// again");

  expect(practice.notice).toContain("could not be read");
  expect(attemptsOf(practice)).toEqual(['{"code":{"src/index.ts":"// mi']);
});
