import { writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";
import { guardImport, testTimeouts } from "@pattern-katas/judge/running";
import type { ViteUserConfig } from "vitest/config";
import { BaseSequencer, createVitest, type TestSpecification, type Vite } from "vitest/node";
import { isConfusing, relay, relayPackages } from "../../bin/odd-paths.js";
import { allOfTypeScript } from "../../bin/typescript.js";
import { outcomesOf } from "./outcomes.ts";
import type { Request } from "./protocol.ts";
import type { ThreadPool } from "./spare-thread.ts";
import { timeLimit } from "./time-limit.ts";

class AsGiven extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    return files;
  }
}

export async function startTests(sandbox: string, compiled: string, threads: ThreadPool) {
  const root = sandbox.replaceAll("\\", "/");
  const { pool, prepareSpare } = threads;
  const silent = new Writable({ write: (_chunk, _encoding, done) => done() });
  const ours = (name: string) =>
    relay(sandbox, `kata-${name}`, pathToFileURL(join(compiled, `${name}.mjs`)).href);
  const setup = `${root}/setup.mjs`;
  writeFileSync(setup, `import { guard } from ${JSON.stringify(ours("guard"))};\nguard();\n`);
  const vitest = await createVitest(
    "test",
    { root, config: false, watch: false },
    {
      envDir: false,
      css: { postcss: {} },
      cacheDir: join(sandbox, ".cache"),
      logLevel: "silent",
      server: { watch: null, ws: false },
      resolve: { alias: [{ find: /^libsql$/, replacement: ours("libsql") }] },
      plugins: [
        keepSourceToItself(root),
        allOfTypeScript(),
        isConfusing(compiled) && relayPackages(),
      ],
      test: {
        pool,
        isolate: false,
        maxWorkers: 1,
        cache: false,
        ...testTimeouts(timeLimit()),
        reporters: [{}],
        disableConsoleIntercept: true,
        setupFiles: [setup],
        sequence: { sequencer: AsGiven },
        // These are TypeScript, even when they lie in some node_modules.
        server: { deps: { inline: [/\/service\/src\//, /\/kata-run-[^/]+\/(?!node_modules)/] } },
      },
    } satisfies ViteUserConfig,
    { stdout: silent, stderr: silent },
  );
  await vitest.standalone();
  const project = vitest.getRootProject();

  return async ({ created, changed, deleted, testFiles }: Request) => {
    for (const path of changed) vitest.invalidateFile(`${root}/${path}`);
    // A new or missing file can change what an import in an untouched file means.
    if (created.length + deleted.length > 0) {
      for (const { moduleGraph } of Object.values(project.vite.environments)) {
        moduleGraph.invalidateAll();
      }
    }
    const specifications = testFiles.map((path) => project.createSpecification(`${root}/${path}`));
    const result = await vitest.runTestSpecifications(specifications);
    setTimeout(prepareSpare, 20);
    return outcomesOf(result, root);
  };
}

function keepSourceToItself(root: string): Vite.Plugin {
  return {
    name: "kata:keep-source-to-itself",
    enforce: "pre",
    resolveId: {
      order: "pre",
      handler(specifier, importer) {
        if (!importer?.startsWith(`${root}/`)) return null;
        const from = importer.slice(root.length + 1);
        const target = posix.join(posix.dirname(from), specifier);
        guardImport(from, specifier, specifier.startsWith(".") ? target : undefined);
        return null;
      },
    },
  };
}
