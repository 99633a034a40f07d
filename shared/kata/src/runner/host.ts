// The host process: keeps vitest and the type checker loaded, with the sandbox as its folder.
// Tests run on a thread, so this one stays free to watch memory and to notice its parent's end.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "@pattern-katas/judge/runner";
import { killTree } from "./kill-tree.ts";
import { PROGRESS_CHANNEL, type Reply, type Request, type Results } from "./protocol.ts";
import { spareThreadPool } from "./spare-thread.ts";

const sandbox = process.cwd();
const [compiled = ""] = process.argv.slice(2);

function send(reply: Reply): void {
  if (process.connected) process.send?.(reply, undefined, undefined, () => {});
}

function leave(): void {
  try {
    rmSync(sandbox, { recursive: true, force: true });
  } finally {
    killTree(process.pid);
  }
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

async function run(request: Request): Promise<Results> {
  // The first request arrives while vitest is still loading, and the compiler need not wait for it.
  typeChecker ??= import("./types.ts").then(({ startTypeChecker }) => startTypeChecker(sandbox));
  const [tests, types] = await Promise.all([
    testRunner.then((runTests) => runTests(request)),
    typeChecker.then((check) => check(request)),
  ]);
  return { ...tests, ...types };
}

process.on("message", (request: Request) => {
  run(request).then(
    (results) => send({ type: "results", results, memoryBytes: process.memoryUsage.rss() }),
    (error: unknown) => {
      console.error(error);
      process.exit(1);
    },
  );
});
await testRunner;
send({ type: "ready" });
