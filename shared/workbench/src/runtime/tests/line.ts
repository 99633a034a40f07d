import { LIMITS } from "@pattern-katas/judge/runner";
import { setTimeout } from "../node/timers.ts";
import type { Reply } from "./protocol.ts";

/** So many prints are sent one by one, since an endless loop may follow any of them. */
const SENT_AT_ONCE = 500;
/** Later ones are sent together, or a flood would keep the page busy. */
const BATCH = { characters: 4096, ms: 50 };

const now = performance.now.bind(performance);
const closeWorker = close.bind(globalThis);

// With these, code could flood the frame with messages, or start threads that no limit watches.
for (const name of ["postMessage", "Worker", "close"]) {
  for (let owner: object | null = globalThis; owner; owner = Reflect.getPrototypeOf(owner)) {
    Reflect.deleteProperty(owner, name);
  }
}

/** The worker's only way to the page. */
export class Line {
  /** The test that is running, if one has begun in this file. */
  test: string | undefined;
  #post: (reply: Reply) => void;
  #unsent: { test: string | undefined; text: string } = { test: undefined, text: "" };
  #sentAt = 0;
  #prints = 0;
  #printed = 0;

  constructor(port: MessagePort) {
    this.#post = port.postMessage.bind(port);
  }

  send(reply: Reply): void {
    this.#flush();
    this.#post(reply);
  }

  print(text: string): void {
    if (this.#unsent.test !== this.test) this.#flush();
    const isFirst = this.#unsent.text === "";
    this.#unsent.text += text.slice(0, LIMITS.outputBytes);
    this.#printed += Buffer.byteLength(text);
    if (this.#printed > LIMITS.outputBytes) this.stop("output");

    const isDue = this.#unsent.text.length > BATCH.characters || now() - this.#sentAt > BATCH.ms;
    if (++this.#prints <= SENT_AT_ONCE || isDue) this.#flush();
    else if (isFirst) setTimeout(() => this.#flush(), BATCH.ms);
  }

  /** Throws as well, since a browser may let a busy worker go on for seconds after it is ended. */
  stop(why: "output" | "memory"): never {
    this.send({ type: "stopped", why });
    this.#post = () => {};
    closeWorker();
    throw new Error(`The run has passed its limit on ${why}.`);
  }

  #flush(): void {
    if (this.#unsent.text !== "") this.#post({ type: "printed", ...this.#unsent });
    this.#unsent = { test: this.test, text: "" };
    this.#sentAt = now();
  }
}
