import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { codeOf, UsageError } from "../errors.ts";

/** One repository, named outright on every call, so that git never finds another by itself. */
export class Git {
  readonly dir: string;
  readonly gitDir: string;

  constructor(dir: string) {
    this.dir = dir;
    this.gitDir = join(dir, ".git");
  }

  static init(dir: string, branch: string): Git {
    const git = new Git(dir);
    const args = ["init", "--quiet", "--template=", "--object-format=sha1", "-b", branch];
    check(args, launch(args, dir, git.#isolated()));
    return git;
  }

  bytes(args: readonly string[], input?: Buffer | string): Buffer {
    return check(args, this.#spawn(args, input));
  }

  text(args: readonly string[], input?: Buffer | string): string {
    return this.bytes(args, input).toString("utf8");
  }

  /** For a question to which "no" is an answer: undefined when git fails. */
  ask(args: readonly string[]): string | undefined {
    const result = this.#spawn(args);
    return result.status === 0 ? result.stdout.toString("utf8").trim() : undefined;
  }

  /** The only personal settings that are read, so that our commits are like the learner's own. */
  commitSettings(): string[] {
    const setting = (key: string) =>
      launch([`--git-dir=${this.gitDir}`, "config", key], this.dir, withoutGitVariables())
        .stdout.toString("utf8")
        .replace(/[<>\n]/g, "")
        .trim();
    return [
      `user.name=${setting("user.name") || "Learner"}`,
      `user.email=${setting("user.email") || "learner@localhost"}`,
      `core.autocrlf=${setting("core.autocrlf") || "false"}`,
    ].flatMap((it) => ["-c", it]);
  }

  #spawn(args: readonly string[], input?: Buffer | string) {
    const settings = [
      `core.hooksPath=${this.#nowhere}`,
      "core.fsmonitor=false",
      "core.quotePath=false",
      "core.safecrlf=false",
      "commit.gpgSign=false",
      "gc.auto=0",
      "maintenance.auto=false",
    ].flatMap((setting) => ["-c", setting]);
    const location = [`--git-dir=${this.gitDir}`, `--work-tree=${this.dir}`];
    return launch([...location, ...settings, ...args], this.dir, this.#isolated(), input);
  }

  /** Personal settings could sign, filter, ignore or re-encode what must be stored exactly. */
  #isolated(): NodeJS.ProcessEnv {
    return {
      ...withoutGitVariables(),
      HOME: this.#nowhere,
      XDG_CONFIG_HOME: this.#nowhere,
      GIT_CONFIG_NOSYSTEM: "1",
      GIT_ATTR_NOSYSTEM: "1",
      GIT_NO_REPLACE_OBJECTS: "1",
      LC_ALL: "C",
    };
  }

  get #nowhere(): string {
    return join(this.gitDir, "no-such-folder");
  }
}

/** The PATH on which a git that is new enough has been found. */
let provenPath: string | undefined;

export function requireGit(): void {
  const { PATH = "" } = process.env;
  if (PATH === provenPath) return;
  const answer = launch(["--version"], undefined, withoutGitVariables()).stdout.toString("utf8");
  const [, major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(answer) ?? []).map(Number);
  if (major < 2 || (major === 2 && minor < 29)) {
    throw new UsageError(`git is too old or broken (${answer.trim()}). Install git 2.29 or later.`);
  }
  provenPath = PATH;
}

function withoutGitVariables(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^GIT_/i.test(name)));
}

function launch(
  args: readonly string[],
  cwd: string | undefined,
  env: NodeJS.ProcessEnv,
  input?: Buffer | string,
) {
  const result = spawnSync("git", args, {
    cwd,
    env,
    input,
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (codeOf(result.error) === "ENOENT") {
    throw new UsageError("git is not on the PATH. Install git, then open a new terminal.");
  }
  if (result.error && codeOf(result.error) !== "EPIPE") throw result.error;
  return result;
}

function check(args: readonly string[], result: ReturnType<typeof launch>): Buffer {
  if (result.status === 0) return result.stdout;
  const [reason] = result.stderr.toString("utf8").trim().split("\n");
  const command = args.find((arg) => /^[a-z-]+$/.test(arg) && !arg.startsWith("-"));
  throw new UsageError(`git ${command} failed: ${reason} Mend that, then run the command again.`);
}
