// The entry of a test worker. Node's globals come first, since vitest looks at them as it loads.
import "../node/globals.ts";
import { Line } from "./line.ts";
import { limitMemory } from "./memory/growth.ts";
import { watchMethods } from "./memory/methods.ts";
import { loadPacks } from "./packs.ts";
import type { Job, Order } from "./protocol.ts";
import { runTests } from "./run-tests.ts";

/** Until the run begins, a rejection means that a pack did not load, which the frame reports. */
const reportRejection = ({ reason }: PromiseRejectionEvent) => reportError(reason);
addEventListener("unhandledrejection", reportRejection);

function serve(port: MessagePort): void {
  const line = new Line(port);
  let latest = Promise.resolve();

  async function run(job: Job): Promise<void> {
    removeEventListener("unhandledrejection", reportRejection);
    line.send({ type: "began" });
    limitMemory(() => line.stop("memory"));
    watchMethods();
    try {
      line.send({ type: "results", ...(await runTests(job, line)) });
    } catch {
      // The code has broken something that the test runner stands on.
      line.send({ type: "stopped", why: "crash" });
    }
  }

  port.onmessage = ({ data: order }: MessageEvent<Order>) => {
    const obey = () => (order.type === "load" ? loadPacks(order.scripts) : run(order.job));
    latest = latest.then(obey);
  };
}

addEventListener("message", ({ ports: [port] }) => port && serve(port), { once: true });
