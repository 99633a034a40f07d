import type { Files } from "@pattern-katas/lesson/model";
import { type Remote, wrap } from "comlink";
import type { CompilerApi } from "../compiler/main.ts";
import { isTypeChecked } from "../compiler/protocol.ts";
import { TYPE_CHECK_SECONDS } from "../limits.ts";
import type { Asset, RuntimeManifest } from "../manifest.ts";
import { startClock } from "./clock.ts";
import type { Downloads } from "./downloads.ts";
import { packsFor } from "./needs.ts";

/** The code was too much for the type checker, which hung or overflowed its stack. */
export class CompilerGaveUp extends Error {}

interface Thread {
  readonly worker: Worker;
  readonly api: Remote<CompilerApi>;
  readonly hasTypes: Set<Asset>;
  readonly failure: Promise<never>;
}

/** TypeScript, in a worker that is asked one thing at a time and is replaced if it hangs. */
export class Compiler {
  readonly #manifest: RuntimeManifest;
  readonly #downloads: Downloads;
  #thread: Thread | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  /** The code that it last gave up on. Other questions about that code would hang as well. */
  #hopeless: string | undefined;
  /** Drops the editor's questions that queued up behind a hang, each about code much the same. */
  #untilHang = new AbortController();

  constructor(manifest: RuntimeManifest, downloads: Downloads) {
    this.#manifest = manifest;
    this.#downloads = downloads;
    // If this fails, the first real question tries again and reports it.
    this.ask(new Map(), (api) => api.warmUp()).catch(() => {});
  }

  /** `question` is put once the types that `files` import are there. */
  async ask<Answer>(
    files: Files,
    question: (api: Remote<CompilerApi>) => Promise<Answer>,
    signal = this.#untilHang.signal,
  ): Promise<Answer> {
    const { compiler, types, packs } = this.#manifest;
    const checked = [...files].filter(([path]) => isTypeChecked(path));
    const texts = checked.map(([, text]) => text);
    const wanted = [types, ...packsFor(texts, packs).flatMap((pack) => pack.types ?? [])];
    const [script, declarations] = await Promise.all([
      this.#downloads.text(compiler),
      Promise.all(wanted.map(async (it) => [it, await this.#downloads.text(it)] as const)),
    ]);

    const code = JSON.stringify(checked.filter(([path]) => path.startsWith("src/")));
    const answer = this.#queue.then(async () => {
      signal.throwIfAborted();
      if (code === this.#hopeless) throw new CompilerGaveUp();
      this.#hopeless = undefined;
      const thread = (this.#thread ??= startThread(script));
      try {
        await Promise.race([addTypes(thread, declarations), thread.failure]);
        return await inTime(Promise.race([question(thread.api), thread.failure]));
      } catch (error) {
        thread.worker.terminate();
        this.#thread = undefined;
        if (!(error instanceof CompilerGaveUp || isStackOverflow(error))) throw error;
        this.#hopeless = code;
        this.#untilHang.abort();
        this.#untilHang = new AbortController();
        throw new CompilerGaveUp();
      }
    });
    this.#queue = answer.catch(() => {});
    return answer;
  }
}

function startThread(script: string): Thread {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(url);
  URL.revokeObjectURL(url);
  const failure = new Promise<never>((_resolve, reject) => {
    worker.addEventListener("error", ({ message }) =>
      reject(
        new Error(`The type checker did not start. ${message || "The browser gave no reason."}`),
      ),
    );
  });
  return { worker, api: wrap(worker), hasTypes: new Set(), failure };
}

async function addTypes({ api, hasTypes }: Thread, all: (readonly [Asset, string])[]) {
  for (const [asset, json] of all) {
    if (!hasTypes.has(asset)) await api.addTypes(json);
    hasTypes.add(asset);
  }
}

function inTime<Answer>(answer: Promise<Answer>): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const stop = startClock((spentMs) => {
      if (spentMs < TYPE_CHECK_SECONDS * 1000) return;
      stop();
      reject(new CompilerGaveUp());
    });
    answer.finally(stop).then(resolve, reject);
  });
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Range|Internal)Error$/.test(error.name);
}
