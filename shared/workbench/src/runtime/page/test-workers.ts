import type { Run } from "@pattern-katas/judge/runner";
import type { Files } from "@pattern-katas/lesson/model";
import type { Pack, RuntimeManifest } from "../manifest.ts";
import type { Job, Order } from "../tests/protocol.ts";
import type { Downloads } from "./downloads.ts";
import { packsFor } from "./needs.ts";
import { Sandbox, type SandboxedWorker } from "./sandbox.ts";
import { supervise, type Supervised } from "./supervise.ts";

/** Each with its code. */
type Packs = ReadonlyMap<Pack, string>;

interface Spare extends SandboxedWorker {
  readonly has: Set<Pack>;
}

/** Gives each run a worker that no code has run in. The next is made ready between runs. */
export class TestWorkers {
  readonly #manifest: RuntimeManifest;
  readonly #downloads: Downloads;
  #sandbox: Sandbox | undefined;
  #spare: Spare | undefined;

  constructor(manifest: RuntimeManifest, downloads: Downloads) {
    this.#manifest = manifest;
    this.#downloads = downloads;
    // If this fails, the first run tries again and reports it.
    this.#prepare(new Map()).catch(() => {});
  }

  async downloadFor(files: Files): Promise<Packs> {
    const packs = packsFor(files.values(), this.#manifest.packs);
    const code = packs.map(async (pack) => [pack, await this.#downloads.text(pack.code)] as const);
    const all = new Map(await Promise.all(code));
    await this.#prepare(all);
    return all;
  }

  async run(job: Job, packs: Packs, signal: AbortSignal): Promise<Partial<Run>> {
    const first = await this.#attempt(job, packs, signal);
    // A browser that is short of memory may end the frame's process between runs.
    const isLost = !first.hasBegun && first.results.stopped?.why === "crash";
    return isLost ? (await this.#attempt(job, packs, signal)).results : first.results;
  }

  async #attempt(job: Job, packs: Packs, signal: AbortSignal): Promise<Supervised> {
    const worker = await this.#prepare(packs);
    const { port, sandbox, failure, end } = worker;
    signal.throwIfAborted();
    this.#spare = undefined;
    port.postMessage({ type: "run", job } satisfies Order);
    const outcome = await supervise(worker, signal);
    end();

    if (outcome.results.stopped?.why === "crash") {
      sandbox.remove();
      this.#sandbox = undefined;
    }
    if (failure() !== undefined && !outcome.hasBegun) {
      throw new Error(`This browser did not start the test runner. ${failure()}`);
    }
    void this.#prepare(packs);
    return outcome;
  }

  async #prepare(packs: Packs): Promise<Spare> {
    const [frame, tests] = await Promise.all([
      this.#downloads.text(this.#manifest.frame),
      this.#downloads.text(this.#manifest.tests),
    ]);
    const sandbox = (this.#sandbox ??= new Sandbox(frame, tests));
    if (this.#spare?.sandbox !== sandbox) {
      this.#spare = { ...sandbox.startWorker(), has: new Set() };
    }
    const { port, has } = this.#spare;
    const lacking = [...packs].filter(([pack]) => !has.has(pack));
    for (const [pack] of lacking) has.add(pack);
    port.postMessage({ type: "load", scripts: lacking.map(([, code]) => code) } satisfies Order);
    return this.#spare;
  }
}
