import { type ChildProcess, fork } from "node:child_process";
import { closeSync, fstatSync, openSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { LIMITS, NOTHING_RAN, type Run, type Stop } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson";
import { UsageError } from "../errors.ts";
import type { Install } from "../install.ts";
import { killTree } from "./kill-tree.ts";
import type { Reply, Request } from "./protocol.ts";
import { Sandbox } from "./sandbox.ts";

type Outcome = Extract<Reply, { type: "results" }> | NonNullable<Run["stopped"]>;

/** One host process and its sandbox, held to the limits from outside. */
export class HostProcess {
  readonly #sandbox: Sandbox;
  readonly #child: ChildProcess;
  readonly #logPath: string;
  readonly #log: number;
  #alive = true;
  #hasStarted = false;

  constructor({ root, compiled }: Install) {
    this.#sandbox = new Sandbox(root);
    // A file, since a pipe could still hold unread output when the results arrive.
    this.#logPath = join(this.#sandbox.dir, "output.log");
    this.#log = openSync(this.#logPath, "a");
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
  }

  get alive(): boolean {
    return this.#alive && this.#child.connected;
  }

  async run(files: Files, testFiles: readonly string[], signal?: AbortSignal): Promise<Run> {
    const request = { ...this.#sandbox.put(files), testFiles };
    if (this.#hasStarted) truncateSync(this.#logPath);

    const outcome = await this.#supervise(request, signal);
    if (!this.#hasStarted && !this.alive) {
      const cause = /^.*Error.*$/m.exec(this.#output())?.[0] ?? "It gave no reason.";
      throw new UsageError(`The test runner did not start. ${cause} Install the course again.`);
    }
    const report =
      "results" in outcome
        ? { ...outcome.results, output: this.#output() }
        : { ...NOTHING_RAN, stopped: outcome };
    // A host that has grown large would leave the next run less than its share of memory.
    if (!("results" in outcome) || outcome.memoryBytes > LIMITS.memoryBytes / 2) this.kill();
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
    closeSync(this.#log);
    this.#sandbox.remove();
  };

  async #supervise(request: Request, signal?: AbortSignal) {
    let during: string | undefined;
    const isFlooded = () => this.#alive && fstatSync(this.#log).size > LIMITS.outputBytes;
    // Loading vitest is not the code's time.
    let began = performance.now();
    let watchdog: NodeJS.Timeout | undefined;

    const outcome = await new Promise<Outcome>((resolve) => {
      const stop = (why: Stop) => resolve({ why, during });
      watchdog = setInterval(() => {
        if (!this.#hasStarted) began = performance.now();
        if (signal?.aborted) stop("cancelled");
        else if (isFlooded()) stop("output");
        else if (!this.alive) stop("crash");
        else if (performance.now() - began > LIMITS.seconds * 1000) stop("time");
      }, 25);
      this.#child.on("message", (reply: Reply) => {
        if (reply.type === "test-started") during = reply.name;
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
    return outcome;
  }

  #output(): string {
    return readFileSync(this.#logPath, "utf8");
  }
}

/** Without the variables that would change how Node or vitest judge the code. */
function hostEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(NODE_|VITE|TSX_|DEBUG$|FORCE_COLOR$)/i.test(name),
  );
  return { ...Object.fromEntries(kept), NO_COLOR: "1", NODE_ENV: "test" };
}
