import { type ChildProcess, fork } from "node:child_process";
import { closeSync, fstatSync, openSync, readSync, truncateSync } from "node:fs";
import { dirname, join } from "node:path";
import { LIMITS, NOTHING_RAN, type Run, type Stop } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson";
import { ifPossible } from "../disk.ts";
import { UsageError } from "../errors.ts";
import type { Install } from "../install.ts";
import { sweepScratchFolders } from "../scratch.ts";
import { killTree } from "./kill-tree.ts";
import { readPrinted } from "./printed.ts";
import { NO_SQLITE, type Reply, type Request } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";
import { HOW_TO_RAISE, timeLimit } from "./time-limit.ts";

/** However little of the machine a run gets, it ends after this many times its limit. */
const MOST_STRETCH = 6;

type Outcome = Extract<Reply, { type: "results" }> | NonNullable<Run["stopped"]>;

/** One host process and its sandbox, held to the limits from outside. */
export class HostProcess {
  readonly #sandbox: Sandbox;
  readonly #child: ChildProcess;
  readonly #logPath: string;
  readonly #log: number;
  readonly #seconds = timeLimit();
  #alive = true;
  #hasStarted = false;

  constructor({ root, compiled }: Install) {
    this.#sandbox = new Sandbox(root);
    // A file, since a pipe could still hold unread output when the results arrive.
    this.#logPath = join(this.#sandbox.dir, "output.log");
    this.#log = openSync(this.#logPath, "a+");
    this.#child = fork(join(compiled, "host.mjs"), [compiled], {
      cwd: this.#sandbox.dir,
      env: hostEnvironment(),
      execArgv: ["--no-warnings"],
      stdio: ["ignore", this.#log, this.#log, "ipc"],
      detached: process.platform !== "win32",
    });
    this.#child.once("message", () => (this.#hasStarted = true));
    // A host that cannot be reached is no longer `alive`, which is what a run looks at.
    this.#child.on("error", () => {});
    process.once("exit", this.kill);
    sweepScratchFolders(dirname(this.#sandbox.dir));
  }

  get alive(): boolean {
    return this.#alive && this.#child.connected;
  }

  async run(files: Files, testFiles: readonly string[], signal?: AbortSignal): Promise<Run> {
    const request = { ...this.#sandbox.put(files), testFiles };
    if (this.#hasStarted) truncateSync(this.#logPath);

    const { outcome, wasStarved } = await this.#supervise(request, signal);
    if (!this.#hasStarted && !this.alive) {
      const cause = /^.*Error.*$/m.exec(this.#output())?.[0] ?? "It gave no reason.";
      throw new UsageError(`The test runner did not start. ${cause} Install the course again.`);
    }
    const report: Run = {
      ...("results" in outcome ? outcome.results : { ...NOTHING_RAN, stopped: outcome }),
      output: readPrinted(this.#output()),
      limit: { seconds: this.#seconds, raise: HOW_TO_RAISE },
      wasStarved,
    };
    // A host that has grown large would leave the next run less than its share of memory.
    if (!("results" in outcome) || outcome.memoryBytes > LIMITS.memoryBytes / 2) this.kill();
    refuseWithoutSqlite(report);
    return report;
  }

  readonly kill = (): void => {
    if (!this.#alive) return;
    this.#alive = false;
    process.off("exit", this.kill);
    if (this.#child.pid !== undefined) killTree(this.#child.pid);
    // Nothing survives that signal, so do not wait while the system clears up.
    this.#child.unref();
    this.#child.channel?.unref();
    ifPossible(() => closeSync(this.#log));
    this.#sandbox.remove();
  };

  async #supervise(request: Request, signal?: AbortSignal) {
    let during: string | undefined;
    const isFlooded = () => this.#alive && fstatSync(this.#log).size > LIMITS.outputBytes;
    const limitMs = this.#seconds * 1000;
    let spentMs = 0;
    // Counted in ticks, so that a laptop's sleep is left out.
    let waitedMs = 0;
    let watchdog: NodeJS.Timeout | undefined;

    const outcome = await new Promise<Outcome>((resolve) => {
      const stop = (why: Stop) => resolve({ why, during });
      watchdog = setInterval(() => {
        if (this.#hasStarted) waitedMs += 25;
        if (signal?.aborted) stop("cancelled");
        else if (isFlooded()) stop("output");
        else if (!this.alive) stop("crash");
        else if (spentMs > limitMs) stop("time");
        else if (waitedMs > limitMs * MOST_STRETCH) stop("busy");
      }, 25);
      this.#child.on("message", (reply: Reply) => {
        if (reply.type === "test-started") during = reply.name;
        if ("spentMs" in reply) ({ spentMs } = reply);
        if (reply.type === "out-of-memory") stop("memory");
        if (reply.type !== "results") return;
        if (isFlooded()) stop("output");
        else if (!this.#sandbox.isIntact()) stop("tampering");
        else resolve(reply);
      });
      this.#child.send(request);
    });
    clearInterval(watchdog);
    this.#child.removeAllListeners("message");
    return { outcome, wasStarved: spentMs < waitedMs / 2 };
  }

  #output(): string {
    if (!this.#alive) return "";
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(this.#log).size, LIMITS.outputBytes));
    return bytes.toString("utf8", 0, readSync(this.#log, bytes, 0, bytes.length, 0));
  }
}

function refuseWithoutSqlite({ files }: Run): void {
  const errors = files.flatMap((file) => [...file.errors, ...file.tests.map(({ error }) => error)]);
  if (!errors.some((error) => error?.message === NO_SQLITE)) return;
  throw new UsageError(
    `This lesson needs SQLite, and the libsql package has no working binary for ${process.platform} ` +
      `on ${process.arch}. Practise this lesson in the browser, on the course's site. ` +
      "Or, on Windows for ARM, install the x64 build of Node. Lessons that use no database run as they are.",
  );
}

/** Without the variables that would change how Node or vitest judge the code. */
function hostEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_|VITE|TSX_|DEBUG$|FORCE_COLOR$)/i.test(name),
  );
  return { ...Object.fromEntries(kept), NO_COLOR: "1", NODE_ENV: "test" };
}
