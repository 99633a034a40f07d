// The command is shipped as TypeScript. A loader would cost every start, and every test process,
// more than the command's own work, so the first run bundles the source and later runs reuse it.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildFolder, bundleFolder, markInUse, pruneOthers, removeIfPossible } from "./cache.js";

export const root = dirname(fileURLToPath(new URL("../../../package.json", import.meta.url)));

const source = join(root, "shared", "kata", "src");
const lessonSource = join(root, "shared", "lesson", "src");
const judgeSource = join(root, "shared", "judge", "src");

/** Returns the folder that holds today's source as `main.mjs` and the runner's entry files. */
export async function compile() {
  const target = bundleFolder(root, [source, lessonSource, judgeSource, import.meta.dirname]);
  if (fs.existsSync(join(target, "main.mjs"))) return markInUse(target);

  const { build } = await import("esbuild");
  const outdir = buildFolder(target);
  await build({
    // Paths are relative, since esbuild would read a `*` or `?` in the course's own as a pattern.
    absWorkingDir: source,
    entryPoints: {
      main: "./main.ts",
      host: "./runner/host.ts",
      thread: "./runner/thread.ts",
      guard: "./runner/guard.ts",
      libsql: "./runner/libsql.ts",
    },
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20",
    logLevel: "silent",
    // Installed by npm, the course is one package and its workspace links do not exist.
    alias: {
      "@pattern-katas/lesson": "../../lesson/src/index.ts",
      "@pattern-katas/lesson/files": "../../lesson/src/files.ts",
      "@pattern-katas/lesson/model": "../../lesson/src/model.ts",
      "@pattern-katas/judge": "../../judge/src/index.ts",
      "@pattern-katas/judge/runner": "../../judge/src/runner.ts",
      "@pattern-katas/judge/running": "../../judge/src/running/index.ts",
      "@pattern-katas/judge/in-tests": "../../judge/src/in-tests/index.ts",
    },
    banner: {
      js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
    },
    plugins: [
      {
        name: "leave-tools-in-place",
        setup(plugin) {
          plugin.onResolve({ filter: /^(vitest\b|libsql$)/ }, ({ path }) => ({
            path: import.meta.resolve(path),
            external: true,
          }));
          // The type checker's client loads faster bundled, but this file finds the compiler by
          // its own place on disk.
          plugin.onResolve({ filter: /\/getExePath\.js$/ }, ({ path, resolveDir }) => ({
            path: pathToFileURL(join(resolveDir, path)).href,
            external: true,
          }));
        },
      },
    ],
  });

  try {
    fs.renameSync(outdir, target);
  } catch {
    // Another command got there first, or the install is read-only. Ours serves for this run.
    process.once("exit", () => removeIfPossible(outdir));
    return outdir;
  }
  pruneOthers(target);
  return markInUse(target);
}
