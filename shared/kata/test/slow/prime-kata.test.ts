import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createWorld, root } from "../support/world.ts";

async function startPrimeKata() {
  const world = createWorld({ lesson: "prime-strategy" });
  world.env.KATA_COURSE = root;
  await world.kata("start prime-strategy");
  return world;
}

test("at every step check says not yet, solve makes it done, and next moves on", async () => {
  const { kata } = await startPrimeKata();

  for (let step = 1; step <= 11; step += 1) {
    expect(JSON.parse((await kata("check --json")).out)).toMatchObject({
      step,
      steps: 11,
      done: false,
    });
    await kata("solve");
    expect((await kata("next")).code).toBe(0);
  }
  expect((await kata("status")).out).toContain("11 of 11 done");
});

test("solution has one commit a step, and the folder's own vitest passes at each tag", async () => {
  const { git, dir, env } = await startPrimeKata();
  const tags = git("tag").split("\n");

  expect(tags).toHaveLength(12);
  expect(git("rev-list", "--reverse", "solution")).toBe(git("rev-parse", ...tags));
  for (const tag of tags) {
    git("checkout", tag);
    const vitest = join(dir, "node_modules/.bin/vitest");
    const { status, stdout } = spawnSync(process.execPath, [vitest, "run", "--no-isolate"], {
      cwd: dir,
      env,
    });
    expect(status, `${tag}: ${stdout.toString()}`).toBe(0);
  }
});
