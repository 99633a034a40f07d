// Loaded on the test thread, before the learner's code.
import { writeSync } from "node:fs";
import { prepareTests } from "@pattern-katas/judge/in-tests";
import { afterEach, beforeEach, chai, expect } from "vitest";
import { markFor } from "./printed.ts";
import { PROGRESS_CHANNEL } from "./protocol.ts";
import { timeLimit } from "./time-limit.ts";

// The rules load the code a second time, and what it prints has been shown once already.
const isRepeat = () => expect.getState().testPath?.endsWith("/design/calls.test.ts");

let test: string | undefined;
let mark = "";

function print(chunk: string | Uint8Array): void {
  if (mark !== markFor(test)) writeSync(1, (mark = markFor(test)));
  writeSync(1, Buffer.from(chunk));
}

// A thread's output normally queues until the thread is idle, which an endless loop never is.
for (const stream of [process.stdout, process.stderr]) {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
    if (!isRepeat()) print(chunk);
    const done = rest.at(-1);
    if (typeof done === "function") Reflect.apply(done, undefined, []);
    return true;
  };
}

const progress = new BroadcastChannel(PROGRESS_CHANNEL);

/** Called before each test file. */
export function guard(): void {
  test = undefined;
  beforeEach(({ task }) => {
    test = task.name;
    progress.postMessage(test);
  });

  prepareTests({ afterEach, chai, expect }, timeLimit());
}
