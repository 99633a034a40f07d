import type { OnProgress, Runtime } from "./contract.ts";
import type { RuntimeManifest } from "./manifest.ts";
import { BrowserRunner } from "./page/browser-runner.ts";
import { Compiler } from "./page/compiler.ts";
import { Downloads } from "./page/downloads.ts";
import { languageOf } from "./page/language.ts";
import { TestWorkers } from "./page/test-workers.ts";

export type { RuntimeManifest };

export function startRuntime(
  manifest: RuntimeManifest,
  assetsUrl: string,
  onProgress: OnProgress,
): Runtime {
  const downloads = new Downloads(assetsUrl, onProgress);
  const compiler = new Compiler(manifest, downloads);
  const workers = new TestWorkers(manifest, downloads);
  return { runner: new BrowserRunner(compiler, workers), language: languageOf(compiler) };
}
