import fc from "fast-check";
import { expect } from "vitest";
import { listAttempts } from "../../src/practice-folder/attempts.ts";
import * as moves from "../../src/practice-folder/moves.ts";
import { withPractice } from "../../src/practice-folder/open.ts";
import { contextOf, snapshot, startedWorld } from "./world.ts";

/** The property that, after any run of commands and edits, every edit can still be got back. */
export function noEditIsLost() {
  const paths = ["src/index.ts", "src/new/file.ts", "test/sum.test.ts", "BRIEF.md", "notes.txt"];
  const edit = fc.record({ path: fc.constantFrom(...paths), bytes: fc.uint8Array() });
  const command = fc.record({
    name: fc.constantFrom("solve", "reset", "goto", "next", "restore"),
    pick: fc.nat(),
  });
  const turns = fc.array(fc.record({ edits: fc.array(edit, { maxLength: 2 }), command }), {
    minLength: 4,
    maxLength: 8,
  });
  const commands = {
    solve: moves.solve,
    reset: moves.reset,
    next: (practice) => moves.advance(practice, { finished: false }),
    goto: (practice, pick) => moves.goTo(practice, practice.lesson.steps[1 + (pick % 2)]),
    restore(practice, pick) {
      const attempts = listAttempts(practice.git);
      if (attempts.length > 0) moves.restore(practice, attempts[pick % attempts.length]);
    },
  };

  return fc.property(turns, (played) => {
    const world = startedWorld();
    const context = contextOf(world);
    const act = (work) => withPractice(context, world.dir, work);

    const owed = new Set();
    played.forEach(({ edits, command: { name, pick } }, turn) => {
      for (const [path, bytes] of new Map(edits.map((one) => [one.path, one.bytes]))) {
        const content = Buffer.concat([Buffer.from(`turn ${turn}:`), bytes]);
        // An edit that the learner types over is theirs to lose, unless a command has saved it.
        owed.delete(`${path} ${snapshot(world.dir)[path]}`);
        world.write(path, content);
        owed.add(`${path} ${content.toString("hex")}`);
      }
      act((practice) => commands[name](practice, pick));
    });

    const tickOff = () =>
      Object.entries(snapshot(world.dir)).forEach((entry) => owed.delete(entry.join(" ")));
    tickOff();
    for (const attempt of act((practice) => listAttempts(practice.git))) {
      act((practice) => moves.restore(practice, attempt));
      tickOff();
    }
    expect([...owed]).toEqual([]);
  });
}
