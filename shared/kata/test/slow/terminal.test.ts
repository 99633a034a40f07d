// The full-screen commands, in a real terminal. CI installs tmux; without it these are skipped.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { bin, createWorld, OWN_SOLUTION } from "../support/world.ts";

function openTerminal(args, { columns = 80 } = {}) {
  const world = createWorld();
  const tmux = (...words) =>
    spawnSync("tmux", ["-u", "-S", join(world.top, "tmux"), ...words], {
      cwd: world.cwd,
      env: world.env,
      encoding: "utf8",
    }).stdout;
  onTestFinished(() => void tmux("kill-server"));
  // The shell outlives the command, so that the terminal can be looked at afterwards.
  const script = '"$@"; echo "exit $?"; stty -a | grep -o -e "-*icanon"; sleep 600';
  const size = ["-x", String(columns), "-y", "30"];
  tmux("new-session", "-d", ...size, "sh", "-c", script, "sh", process.execPath, bin, ...args);
  return {
    ...world,
    press: (...keys) => tmux("send-keys", ...keys),
    screen: () => expect.poll(() => tmux("capture-pane", "-p"), { timeout: 60_000 }),
    modes: () => tmux("display", "-p", "cursor #{cursor_flag}, alternate #{alternate_on}").trim(),
  };
}

describe.skipIf(spawnSync("tmux", ["-V"]).error)("in a terminal", () => {
  test("pick, save, hint, reset, undo, next and quit", async () => {
    const { press, screen, write, modes } = openTerminal([]);

    await screen().toContain("Which lesson?");
    press("two jobs");
    await screen().not.toContain("Kind Greeting");
    press("Enter");
    await screen().toContain("Step 1 of 2: not yet.");
    press("h");
    await screen().toContain("Hint 1 of 3");
    write("src/index.ts", OWN_SOLUTION);
    await screen().toContain("Step 1 of 2: done.");
    press("r");
    await screen().toMatch(/not yet[^]*saved as attempt 1/);
    press("u");
    await screen().toContain("Step 1 of 2: done.");
    press("n");
    await screen().toContain("Step 2 of 2: not yet.");
    press("q");
    await screen().toMatch(/exit 0\nicanon/);
    expect(modes()).toBe("cursor 1, alternate 0");
  });

  test("the picker offers the moves first, and `a` overrules a rule but not a test", async () => {
    const { press, screen, write, read } = openTerminal([]);
    const index = "../kind-greeting/src/index.ts";

    await screen().toContain("Which lesson?");
    press("Kind");
    await screen().not.toContain("Averages");
    press("Enter");
    await screen().toMatch(/● In 3 small moves[^]*○ As one challenge/);
    press("Enter");
    await screen().toMatch(/Step 1 of 3: not yet[^]*press a/);
    const given = read(index);
    write(index, given.replace(".trim()", ""));
    await screen().toContain("✗ trims the name");
    press("a");
    await screen().toMatch(/Step 1 of 3: not yet[^]*Not yet. Press h/);
    write(index, `// mine\n${given}`);
    await screen().toContain("press a");
    press("a");
    await screen().toContain("Step 2 of 3");
    expect(read(index)).toBe(`// mine\n${given}`);
  });

  test("walk moves by arrow key in a narrow window, and Ctrl-C hands the terminal back", async () => {
    const { press, screen, modes } = openTerminal(["walk", "averages"], { columns: 36 });

    await screen().toContain("step-00");
    press("Right", "Right", "Right");
    await screen().toMatch(/step-02[^]*q quit/);
    press("Left");
    await screen().toContain("step-01");
    press("C-c");
    await screen().toMatch(/exit 0\nicanon/);
    expect(modes()).toBe("cursor 1, alternate 0");
  });
});
