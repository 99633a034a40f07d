// The command is shipped as TypeScript. A loader would cost every start, and every test process,
// more than the command's own work, so the first run bundles the source and later runs reuse it.
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const root = dirname(fileURLToPath(new URL("../../../package.json", import.meta.url)));

const source = join(root, "shared", "kata", "src");
const lessonSource = join(root, "shared", "lesson", "src");
const judgeSource = join(root, "shared", "judge", "src");

/** Returns the folder that holds today's source as `main.mjs` and the runner's entry files. */
export async function compile() {
  const cache = join(root, "node_modules", ".cache", "pattern-katas");
  const target = join(cache, fingerprint());
  if (fs.existsSync(target)) return target;

  const { build } = await import("esbuild");
  const outdir = scratchFolder(cache);
  await build({
    entryPoints: {
      main: join(source, "main.ts"),
      host: join(source, "runner", "host.ts"),
      thread: join(source, "runner", "thread.ts"),
      guard: join(source, "runner", "guard.ts"),
      libsql: join(source, "runner", "libsql.ts"),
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
      "@pattern-katas/lesson": join(lessonSource, "index.ts"),
      "@pattern-katas/lesson/files": join(lessonSource, "files.ts"),
      "@pattern-katas/lesson/model": join(lessonSource, "model.ts"),
      "@pattern-katas/judge": join(judgeSource, "index.ts"),
      "@pattern-katas/judge/runner": join(judgeSource, "runner.ts"),
      "@pattern-katas/judge/in-tests": join(judgeSource, "in-tests", "index.ts"),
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
    return target;
  } catch {
    // Another command got there first, or the install is read-only. Ours serves for this run.
    process.once("exit", () => fs.rmSync(outdir, { recursive: true, force: true }));
    return outdir;
  }
}

function fingerprint() {
  const hash = createHash("sha256")
    .update(import.meta.resolve("vitest"))
    .update(import.meta.resolve("typescript"));
  const folders = [source, lessonSource, judgeSource, join(root, "shared", "kata", "bin")];
  const files = folders.flatMap((folder) =>
    fs.readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const settings = ["package.json", "tsconfig.base.json", "pnpm-lock.yaml"];
  for (const file of [...files, ...settings.map((name) => join(root, name))]) {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest("hex").slice(0, 16);
}

/** @param {string} cache */
function scratchFolder(cache) {
  try {
    fs.mkdirSync(cache, { recursive: true });
    return fs.mkdtempSync(join(cache, "building-"));
  } catch {
    return fs.mkdtempSync(join(tmpdir(), "kata-compiled-"));
  }
}
