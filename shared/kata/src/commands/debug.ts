// Plain vitest on the learner's own files, where a debugger can find them. It gives no verdict.
import { spawnSync } from "node:child_process";
import { readFileSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { NONE_RAN } from "../../bin/none-ran-reporter.js";
import { isConfusing, relay } from "../../bin/odd-paths.js";
import type { Context } from "../context.ts";
import { ifPossible } from "../disk.ts";
import { messageOf, UsageError } from "../errors.ts";
import { linkTools } from "../practice-folder/launchers.ts";
import { filesBelow, readSource } from "../practice-folder/source.ts";
import { Sandbox } from "../runner/sandbox.ts";
import { packageFolder } from "../toolchain.ts";
import { hasColour, print, wrap } from "../ui/text.ts";
import { inPractice, shortPath } from "./session.ts";

export function runTests(context: Context, name: string, inspect?: string | boolean): number {
  const { root, spell } = context;
  const dir = inPractice(context, (practice) => realpathSync.native(practice.dir));
  const debugging = inspect ? inspectorFlags(inspect) : [];
  const isLinked = ifPossible(() => (linkTools(root, dir), true));
  const copy = isLinked && !isConfusing(dir + root) ? undefined : copyOf(root, dir);
  const config = join(root, "shared", "kata", "bin", "kata-test-config.js");
  const args = [
    join(packageFolder(root, "vitest"), "vitest.mjs"),
    "run",
    `--config=${relay(copy?.dir ?? dir, "config", pathToFileURL(config).href)}`,
    "--configLoader=native",
    `--root=${copy?.dir ?? dir}`,
    `--testNamePattern=(?:${patternFor(name)})`,
    ...debugging,
  ];
  const { status } = spawnSync(process.execPath, args, {
    cwd: copy?.dir ?? dir,
    env: { ...process.env, ...(!hasColour() && { NO_COLOR: "1" }) },
    stdio: "inherit",
  });
  copy?.remove();
  if (status !== NONE_RAN) return status === 0 ? 0 : 1;
  throw new UsageError(
    `No test has ${JSON.stringify(name)} in its name. \`${spell("test")}\` lists them all.`,
  );
}

/** In any letter case. vitest lists a test as `file > suite > name`, but matches it as `suite name`. */
function patternFor(name: string): string {
  return name
    .replace(/^\S+\.test\.ts > /, "")
    .replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")
    .replaceAll(" > ", " (?:> )?")
    .replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
}

function copyOf(root: string, dir: string): Sandbox {
  const copy = new Sandbox(root);
  const read = (path: string) => [path, readFileSync(join(dir, path), "utf8")] as const;
  copy.put(new Map([...readSource(dir).files, ...filesBelow(dir, "test").map(read)]));
  print(
    wrap(
      "vitest cannot work in this folder: its path or the course's has # % ? or * in it, or its disk has no links. " +
        "So this runs on a copy. To pause in your code, write `debugger;` there.",
    ),
  );
  return copy;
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

/** Other commands do without the links if they cannot be made. This one says why. */
export function repair(context: Context): number {
  const dir = inPractice(context, (practice) => practice.dir);
  try {
    linkTools(context.root, dir);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(
      `Links cannot be made in ${dir} (${messageOf(error)}). Your editor's types and \`npm test\` ` +
        "need them, so move the folder to a local disk that has links, such as NTFS. " +
        `\`${context.spell("check")}\` works without them.`,
    );
  }
  print(`The course's packages are linked into ${shortPath(context, join(dir, "node_modules"))}.`);
  return 0;
}
