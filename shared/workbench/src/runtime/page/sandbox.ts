import * as z from "zod/mini";
import type { FrameOrder } from "../frame.ts";

/** A worker made from a blob inherits this. Nothing in it names a place on the network. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

const failure = z.object({ type: z.literal("failed"), id: z.number(), message: z.string() });

export interface SandboxedWorker {
  readonly port: MessagePort;
  readonly sandbox: Sandbox;
  /** The message of an error that it did not catch. */
  readonly failure: () => string | undefined;
  readonly end: () => void;
}

/** A frame with no origin, and so with no way to the page or to its storage. */
export class Sandbox {
  readonly #frame = document.createElement("iframe");
  readonly #port: MessagePort;
  #isAwaited = false;
  #workers = 0;
  #failure: z.infer<typeof failure> | undefined;

  constructor(frameScript: string, workerScript: string) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    port1.onmessage = ({ data }) => {
      this.#isAwaited = false;
      const { data: failed } = failure.safeParse(data);
      if (failed?.id === this.#workers) this.#failure = failed;
    };
    this.#send({ type: "script", script: workerScript });

    const frame = this.#frame;
    frame.sandbox.add("allow-scripts");
    frame.title = "Where the tests run";
    frame.style.display = "none";
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>${frameScript}</script>`;
    const greet = () => frame.contentWindow?.postMessage(undefined, "*", [port2]);
    frame.addEventListener("load", greet, { once: true });
    // Outside the body, whose children the page may replace.
    document.documentElement.append(frame);
  }

  startWorker(): SandboxedWorker {
    const { port1, port2 } = new MessageChannel();
    const id = ++this.#workers;
    this.#send({ type: "start", id }, [port2]);
    const end = () => {
      port1.close();
      this.#send({ type: "end", id });
    };
    const failed = () => (this.#failure?.id === id ? this.#failure.message : undefined);
    return { port: port1, sandbox: this, failure: failed, end };
  }

  /** Whether it has answered the last ping. No event tells that a frame's process has died. */
  ping(): boolean {
    if (this.#isAwaited) return false;
    this.#isAwaited = true;
    this.#send({ type: "ping" });
    return true;
  }

  remove(): void {
    this.#port.close();
    this.#frame.remove();
  }

  #send(order: FrameOrder, ports: MessagePort[] = []): void {
    this.#port.postMessage(order, ports);
  }
}
