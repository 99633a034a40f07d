// Keep this file's imports light: the runner starts before the rest of the command has loaded.
import { constants } from "node:os";
import type { Tools } from "./context.ts";
import { codeOf, messageOf } from "./errors.ts";
import type { Install } from "./install.ts";
import { NodeRunner } from "./runner/runner.ts";

/** Returns the exit code: 0 done, 1 not yet, 2 a wrong call or a broken set-up. */
export async function main(args: readonly string[], install: Install): Promise<number> {
  // Ending through `exit` runs the handlers that restore the terminal and stop the test host.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  process.on("uncaughtException", (error) => {
    if (process.env["KATA_DEBUG"]) console.error(error);
    process.stderr.write(
      `kata: ${messageOf(error)}\nYour files are safe. Run the command again.\n`,
    );
    process.exit(2);
  });
  // The reader has gone, as `head` does.
  process.stdout.on("error", (error) => process.exit(codeOf(error) === "EPIPE" ? 0 : 2));

  const runner = new NodeRunner(install);
  try {
    if (args[0] === "check" || args[0] === "next") runner.warmUp();
    return await runCommand(args, { ...install, runner });
  } catch (error) {
    return await exitCodeFor(error);
  } finally {
    runner.close();
  }
}

/** All of the command but its hold on the process. */
export function runCommand(args: readonly string[], tools: Tools): Promise<number> {
  return import("./program.ts")
    .then(({ runProgram }) => runProgram(args, tools))
    .catch(exitCodeFor);
}

async function exitCodeFor(error: unknown): Promise<number> {
  const { CommanderError } = await import("commander");
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (process.env["KATA_DEBUG"]) throw error;
  const { printable } = await import("./ui/text.ts");
  if (codeOf(error) === "ENOENT" && messageOf(error).includes("uv_cwd")) {
    process.stderr.write("kata: The folder that you are in has been deleted. Change to another.\n");
    return 2;
  }
  const advice = /^E[A-Z]+$/.test(String(codeOf(error)))
    ? ". Check that the path can be read and written, and that the disk has room."
    : "";
  process.stderr.write(`kata: ${printable(messageOf(error))}${advice}\n`);
  return 2;
}
