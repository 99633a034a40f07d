import { Command } from "commander";
import { carry } from "./commands/carry.ts";
import { check, next } from "./commands/check.ts";
import { repair, runTests } from "./commands/debug.ts";
import { list } from "./commands/list.ts";
import * as navigate from "./commands/navigate.ts";
import { createLesson } from "./commands/new.ts";
import { show, steps, walk } from "./commands/read.ts";
import { lessonNamed } from "./commands/session.ts";
import { start } from "./commands/start.ts";
import { verify } from "./commands/verify.ts";
import { watch } from "./commands/watch.ts";
import { type Context, createContext, type Tools } from "./context.ts";
import { UsageError } from "./errors.ts";
import { VERSION } from "./toolchain.ts";
import { hasTerminal } from "./ui/text.ts";

type Switch = "json" | "watch" | "poll" | "list" | "fix" | "anyway" | "guided" | "all" | "output";
type Flags = Partial<Record<Switch, boolean>> & { dir?: string; inspect?: string | boolean };
type Handler = (
  context: Context,
  args: readonly string[],
  flags: Flags & { json: boolean },
) => number | Promise<number>;

const WITH_JSON = ["list", "check", "watch"];
const POLL = ["--poll", "look for saves on a timer, where file events never arrive"] as const;
const GUIDED = ["--guided", "take a pattern by its small moves, not as one challenge"] as const;

export async function runProgram(args: readonly string[], tools: Tools): Promise<number> {
  let exitCode = 0;
  const program = new Command("kata")
    .description("Learn design patterns by refactoring. With no command: pick a lesson and begin.")
    .version(VERSION)
    .option("--dir <folder>", "the practice folder (default: the one we are in, or last used)")
    .option("--json", `print JSON and nothing else (${WITH_JSON.join(", ")})`)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error/, "kata")) })
    .showHelpAfterError("`kata --help` lists the commands and options.")
    .exitOverride();

  function command(usage: string, description: string, handler: Handler): Command {
    const created = program.command(usage).description(description);
    return created.action(async () => {
      const { dir, json = false, ...flags } = created.optsWithGlobals<Flags>();
      if (json && !WITH_JSON.includes(created.name())) {
        throw new UsageError(`--json works only with ${WITH_JSON.join(", ")}. Leave it out.`);
      }
      if (dir === "") throw new UsageError("--dir is empty. Name a folder, or leave it out.");
      exitCode = await handler(createContext(tools, dir), created.args, { ...flags, json });
    });
  }

  program.commandsGroup("Practise:");
  command("list", "lessons by category, with your progress", (c, _, flags) => list(c, flags));
  command("start <lesson...>", "make the practice folder, or resume it", (c, words, flags) =>
    start(c, lessonNamed(c, words.join(" "), flags), flags),
  )
    .option(...GUIDED)
    .option("--watch", "go straight into watching; with no terminal, check once")
    .option(...POLL);
  command("watch", "check on every save", (c, _, flags) => watch(c, flags)).option(...POLL);
  command("check", "run this step's tests, types and design rules", (c, _, flags) =>
    check(c, flags),
  ).option("--output", "show all that your code printed");
  command("next", "if this step is done, commit it and go on", (c, _, flags) =>
    next(c, flags),
  ).option("--anyway", "go on although a design rule is not met; tests and types must pass");
  command("hint", "the next of three hints", navigate.hint);
  command("diff", "your code against this step's solution", navigate.diff);
  command("status", "where you are, and the brief", navigate.status);

  program.commandsGroup("Debug:");
  command(
    "test [name...]",
    "run the tests, or those with this in their name, in plain vitest",
    (c, words, flags) => runTests(c, words.join(" "), flags.inspect),
  ).option("--inspect [port]", "wait for a debugger, on port 9229 by default");
  command("repair", "link the course's packages into the practice folder again", repair);

  program.commandsGroup("Move about (your work is saved first):");
  command("prev", "go back a step", navigate.prev);
  command("goto <n>", "go to step n", (c, [number = ""]) => navigate.goto(c, number));
  command("solve", "put this step's solution in place", navigate.solve);
  command("reset", "put this step's start in place", (c, _, flags) =>
    navigate.reset(c, flags),
  ).option("--all", "start the whole lesson over");
  command("restore [id]", "bring back a saved attempt; the latest by default", (c, [id], flags) =>
    navigate.restore(c, id, flags.list ?? false),
  ).option("--list", "show the saved attempts");

  program.commandsGroup("Read:");
  command("steps <lesson...>", "the solution's commits", (c, words, flags) =>
    steps(c, lessonNamed(c, words.join(" "), flags)),
  ).option(...GUIDED);
  command("show <lesson> <n...>", "one commit, with its diff", (c, words, flags) =>
    show(c, lessonNamed(c, words.slice(0, -1).join(" "), flags), words.at(-1) ?? ""),
  ).option(...GUIDED);
  command("walk <lesson...>", "every commit, by arrow key", (c, words, flags) =>
    walk(c, lessonNamed(c, words.join(" "), flags)),
  ).option(...GUIDED);

  program.commandsGroup("Write lessons:");
  command("verify [lesson...]", "prove the lessons by running them", (c, names, flags) =>
    verify(c, names, { fix: flags.fix ?? false }),
  ).option("--fix", "refresh the code, output and tables in READMEs");
  command("new <pattern|kata> <name>", "make a small working lesson to edit", (c, [kind, id]) =>
    createLesson(c, kind ?? "", id ?? ""),
  );
  command(
    "carry <lesson> <n>",
    "merge your edit of step n into the later steps",
    (c, [name = "", number = ""]) => carry(c, lessonNamed(c, name, { guided: true }), number),
  );

  // With no command, commander would print its help. Our own options aside, is there nothing left?
  const { operands, unknown } = new Command()
    .option("--dir [folder]")
    .option("--json")
    .parseOptions([...args]);
  if (operands.length + unknown.length > 0) {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  }
  const canPick = hasTerminal() && !args.includes("--json");
  if (canPick) {
    command("pick", "", async (context) => (await import("./commands/pick.ts")).pick(context));
  }
  await program.parseAsync([canPick ? "pick" : "list", ...args], { from: "user" });
  return exitCode;
}
