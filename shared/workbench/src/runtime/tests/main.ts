// The entry of a test worker. Node's globals come first, since vitest looks at them as it loads.
import "../node/globals.ts";
import { Line } from "./line.ts";
import { limitMemory } from "./memory/growth.ts";
import { watchMethods } from "./memory/methods.ts";
import { loadPacks } from "./packs.ts";
import type { Order } from "./protocol.ts";
import { runTests } from "./run-tests.ts";

function serve(port: MessagePort): void {
  const line = new Line(port);
  let loading = Promise.resolve();

  async function obey(order: Order): Promise<void> {
    if (order.type === "load") return (loading = loading.then(() => loadPacks(order.scripts)));
    await loading;
    line.send({ type: "began" });
    limitMemory(() => line.stop("memory"));
    watchMethods();
    line.send({ type: "results", ...(await runTests(order.job, line)) });
  }

  port.onmessage = ({ data }: MessageEvent<Order>) => {
    obey(data).catch((error: unknown) => {
      console.error(error);
      line.send({ type: "stopped", why: "crash" });
    });
  };
}

addEventListener("message", ({ ports: [port] }) => port && serve(port), { once: true });
