// Plain vitest on the learner's own files, where a debugger can find them. It gives no verdict.
import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import type { Context } from "../context.ts";
import { ifPossible, removeFolderIfPossible } from "../disk.ts";
import { messageOf, UsageError } from "../errors.ts";
import { linkTools } from "../practice-folder/launchers.ts";
import { isConfusing, scratchFolder } from "../scratch.ts";
import { packageFolder } from "../toolchain.ts";
import { print, wrap } from "../ui/text.ts";
import { inPractice, shortPath } from "./session.ts";

const counts = z.object({
  numPassedTests: z.number(),
  numFailedTests: z.number(),
  success: z.boolean(),
});

export function runTests(context: Context, name: string, inspect?: string | boolean): number {
  const { root, spell } = context;
  const dir = realpathSync.native(linkedFolder(context));
  if (isConfusing(dir)) {
    throw new UsageError(
      `vitest cannot run in ${dir}, because it reads a path as a URL. Move the folder to a path ` +
        `without # % ? * or \\, or see what your code prints with \`${spell("check --output")}\`.`,
    );
  }
  const debugging = inspect ? inspectorFlags(inspect) : [];
  const scratch = scratchFolder(root);
  const report = join(scratch, "report.json");
  const args = [
    join(packageFolder(root, "vitest"), "vitest.mjs"),
    "run",
    `--root=${dir}`,
    "--config=node_modules/@pattern-katas/kata/bin/vitest-config.js",
    "--configLoader=native",
    "--reporter=verbose",
    "--reporter=json",
    `--outputFile.json=${report}`,
    "--hideSkippedTests",
    ...(name === ""
      ? []
      : [`--testNamePattern=(?:${name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")})`]),
    ...debugging,
  ];
  try {
    const { status } = spawnSync(process.execPath, args, { cwd: dir, stdio: "inherit" });
    const ran = ifPossible(() => counts.parse(JSON.parse(readFileSync(report, "utf8"))));
    if (ran?.success && ran.numPassedTests + ran.numFailedTests === 0) {
      throw new UsageError(
        `No test has ${JSON.stringify(name)} in its name. \`${spell("test")}\` lists them all.`,
      );
    }
    return status === 0 ? 0 : 1;
  } finally {
    removeFolderIfPossible(scratch);
  }
}

function inspectorFlags(given: string | true): string[] {
  const port = given === true ? 9229 : Number(given);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new UsageError(
      `--inspect takes a port from 1 to 65535, not ${JSON.stringify(given)}. Put a test's name before it.`,
    );
  }
  print(
    wrap(
      "The tests wait for a debugger. Open chrome://inspect, attach your editor, or run " +
        `\`node inspect 127.0.0.1:${port}\`. It pauses at the top of a test file: continue from ` +
        "there to your breakpoint, or to a `debugger;` statement in your code.",
    ),
  );
  const noClocks = ["--test-timeout=0", "--hook-timeout=0"];
  return [`--inspect-brk=127.0.0.1:${port}`, "--no-file-parallelism", "--no-isolate", ...noClocks];
}

export function repair(context: Context): number {
  const dir = linkedFolder(context);
  print(`The course's packages are linked into ${shortPath(context, join(dir, "node_modules"))}.`);
  return 0;
}

/** Other commands do without the links if they cannot be made. These cannot. */
function linkedFolder(context: Context): string {
  return inPractice(context, ({ dir }) => {
    try {
      linkTools(context.root, dir);
      return dir;
    } catch (error) {
      if (error instanceof UsageError) throw error;
      throw new UsageError(
        `Links cannot be made in ${dir} (${messageOf(error)}). Your editor's types and plain ` +
          "vitest need them, so move the folder to a local disk that has links, such as NTFS. " +
          `\`${context.spell("check")}\` works without them.`,
      );
    }
  });
}
