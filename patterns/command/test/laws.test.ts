import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { macro } from "../src/refactored/index.ts";
import { changedVersions } from "./versions.ts";

// Two ids, so that actions collide and many are refused.
const action = fc.record({
  type: fc.constantFrom("create", "rename", "delete"),
  id: fc.constantFrom("u1", "u2"),
  name: fc.string({ maxLength: 3 }),
});
// Each step picks from a small pool of commands, so the same object runs again and again.
const pool = fc.array(action, { minLength: 6, maxLength: 6 });
const steps = fc.array(fc.array(fc.nat(5), { minLength: 1, maxLength: 3 }), {
  maxLength: 25,
  size: "max",
});

describe.each(changedVersions)("%s: laws", (_version, { AdminConsole }) => {
  test("undo after do restores the users, at every depth, and redo retraces the way", () => {
    const law = fc.property(pool, steps, (actions, picks) => {
      const admin = new AdminConsole();
      const commands = actions.map((each) => admin.commandFor(each));
      const seen = [admin.users()];
      for (const pick of picks) {
        const chosen = pick.map((index) => commands[index]);
        try {
          admin.runner.run(chosen.length === 1 ? chosen[0] : macro(chosen));
          seen.push(admin.users());
        } catch {
          // Refused, so it must have left the users as they were.
        }
        expect(admin.users()).toEqual(seen.at(-1));
      }

      for (const before of seen.slice(0, -1).toReversed()) {
        admin.runner.undo();
        expect(admin.users()).toEqual(before);
      }
      for (const after of seen.slice(1)) {
        admin.runner.redo();
        expect(admin.users()).toEqual(after);
      }
    });

    fc.assert(law, { seed: 1994, numRuns: 100 });
  });

  test("says what to do about a bad action, or an undo that has no run", () => {
    const admin = new AdminConsole();

    expect(() => admin.commandFor({ type: "ban" })).toThrow('Use "create", "rename" or "delete"');
    expect(() => admin.commandFor({ type: "delete", id: "u1" }).undo()).toThrow("Execute it first");
  });
});
