// The host process: keeps vitest and the type checker loaded, with the sandbox as its folder.
// Tests run on a thread, so this one stays free to watch memory and to notice its parent's end.
import { join } from "node:path";
import { LIMITS } from "@pattern-katas/judge/runner";
import { removeFolderIfPossible } from "../disk.ts";
import { RunClock } from "./clock.ts";
import { killTree } from "./kill-tree.ts";
import { PROGRESS_CHANNEL, type Reply, type Request } from "./protocol.ts";
import { spareThreadPool } from "./spare-thread.ts";

const sandbox = process.cwd();
const [compiled = ""] = process.argv.slice(2);

function send(reply: Reply): void {
  if (process.connected) process.send?.(reply, undefined, undefined, () => {});
}

function leave(): void {
  removeFolderIfPossible(sandbox);
  killTree(process.pid);
}
process.once("disconnect", leave);
if (!process.connected) leave();

setInterval(() => {
  if (process.memoryUsage.rss() > LIMITS.memoryBytes) send({ type: "out-of-memory" });
}, 20);

new BroadcastChannel(PROGRESS_CHANNEL).onmessage = ({ data }: { data?: unknown }) =>
  send({ type: "test-started", name: String(data) });

const threads = spareThreadPool(join(compiled, "thread.mjs"));
const testRunner = import("./tests.ts").then(({ startTests }) =>
  startTests(sandbox, compiled, threads),
);
let typeChecker: Promise<ReturnType<typeof import("./types.ts").startTypeChecker>> | undefined;

async function run(request: Request): Promise<void> {
  // The first request arrives while vitest is still loading, and the compiler need not wait for it.
  typeChecker ??= import("./types.ts").then(({ startTypeChecker }) => startTypeChecker(sandbox));
  const checking = typeChecker.then((check) => check(request));
  checking.catch(() => {}); // It is awaited below.
  const runTests = await testRunner;
  // Loading vitest is not the code's time.
  const clock = new RunClock(threads.current, (spentMs) => send({ type: "time-spent", spentMs }));
  const [tests, types] = await Promise.all([
    runTests(request),
    checking.finally(() => clock.typesAreChecked()),
  ]);
  const results = { ...tests, ...types };
  send({ type: "results", results, memoryBytes: process.memoryUsage.rss(), spentMs: clock.stop() });
}

process.on("message", (request: Request) => {
  run(request).catch((error: unknown) => {
    console.error(error);
    process.exit(1);
  });
});
await testRunner;
send({ type: "ready" });
