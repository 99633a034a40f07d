import { LIMITS, type Printed, type Run, type Stop } from "@pattern-katas/judge/runner";
import { startClock } from "./clock.ts";
import { readReply } from "./replies.ts";
import type { SandboxedWorker } from "./sandbox.ts";

/** A frame has nothing to do but answer, so one that is silent for this long has died. */
const SILENCE_MS = 4000;
/** A worker that is well sends a few for each test, and a few hundred for its output. */
const MOST_MESSAGES = 20_000;

export interface Supervised {
  readonly results: Partial<Run>;
  /** False if the frame was gone before the code had a chance to run. */
  readonly hasBegun: boolean;
}

/** Collects what a test worker reports, and holds it to the limits from outside. */
export function supervise({ port, sandbox, failure }: SandboxedWorker, signal: AbortSignal) {
  return new Promise<Supervised>((resolve) => {
    const output: Printed[] = [];
    let during: string | undefined;
    let beganAt: number | undefined;
    let [now, heardAt, messages, printed] = [0, 0, 0, 0];

    function end(results: Partial<Run>): void {
      stopClock();
      port.onmessage = null;
      resolve({ results: { ...results, output }, hasBegun: beganAt !== undefined });
    }
    const stop = (why: Stop) => end({ stopped: { why, during } });

    function print({ test, text }: Printed): void {
      const earlier = output.at(-1)?.test === test ? output.pop() : undefined;
      const kept = text.slice(0, LIMITS.outputBytes - printed);
      output.push({ test, text: (earlier?.text ?? "") + kept });
      printed += text.length;
      if (printed > LIMITS.outputBytes) stop("output");
    }

    const stopClock = startClock((spentMs) => {
      now = spentMs;
      if (sandbox.ping()) heardAt = now;
      const didNotStart = beganAt === undefined && failure() !== undefined;
      if (didNotStart || now - heardAt > SILENCE_MS) stop("crash");
      else if (now - (beganAt ?? 0) <= LIMITS.seconds * 1000) return;
      else if (beganAt === undefined) stop("busy");
      // Only an answer from the frame tells a slow run from a dead one.
      else if (heardAt === now) stop("time");
    });
    signal.addEventListener("abort", () => stop("cancelled"));

    port.onmessage = ({ data }) => {
      const reply = readReply(data);
      if (++messages > MOST_MESSAGES) stop("output");
      else if (reply.type === "began") beganAt ??= now;
      else if (reply.type === "test-started") during = reply.name;
      else if (reply.type === "printed") print(reply);
      else if (reply.type === "stopped") stop(reply.why);
      else end({ files: reply.files, strayErrors: reply.strayErrors });
    };
  });
}
