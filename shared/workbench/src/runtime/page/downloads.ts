import type { OnProgress } from "../contract.ts";
import type { Asset } from "../manifest.ts";

/** Fetches each asset once. One that fails is forgotten, so that asking again tries again. */
export class Downloads {
  readonly #folder: string;
  readonly #onProgress: OnProgress;
  readonly #begun = new Map<string, { text: Promise<string>; total: number; loaded: number }>();

  constructor(assetsUrl: string, onProgress: OnProgress) {
    this.#folder = assetsUrl.replace(/\/?$/, "/");
    this.#onProgress = onProgress;
  }

  text({ file, bytes }: Asset): Promise<string> {
    const known = this.#begun.get(file);
    if (known) return known.text;

    const text = fetchText(this.#folder + file, bytes, (loaded) => {
      download.loaded = loaded;
      this.#report();
    }).catch((cause: unknown) => {
      this.#begun.delete(file);
      this.#report();
      const reason = cause instanceof Error ? cause.message : String(cause);
      const advice = "Check the connection and try again, or reload the page.";
      throw new Error(`${file} could not be downloaded (${reason}). ${advice}`, { cause });
    });
    const download = { text, total: bytes, loaded: 0 };
    this.#begun.set(file, download);
    // The caller may be the page's own start, which is not yet ready to be told.
    queueMicrotask(() => this.#report());
    return text;
  }

  #report(): void {
    const sum = (key: "loaded" | "total") =>
      [...this.#begun.values()].reduce((bytes, download) => bytes + download[key], 0);
    this.#onProgress(sum("loaded"), sum("total"));
  }
}

async function fetchText(url: string, bytes: number, onLoaded: (bytes: number) => void) {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let text = "";
  let loaded = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += decoder.decode(part.value, { stream: true });
    loaded += part.value.length;
    onLoaded(Math.min(loaded, bytes));
  }
  // A network's sign-in page answers 200 to everything.
  if (loaded !== bytes) throw new Error("something else arrived in its place");
  return text;
}
