// What code may import in the browser, beyond what the test worker has for itself.
import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { BuildOptions } from "esbuild";
import * as z from "zod";

export const PACKAGE = join(import.meta.dirname, "../..");

export interface PackSource {
  readonly name: string;
  /** What each specifier stands for: a package, or a file in `src/runtime/`. The main one is first. */
  readonly modules: Readonly<Record<string, string>>;
  /** A file whose `prepare` is awaited before the modules are used. */
  readonly prepare?: string;
  readonly options?: BuildOptions;
}

/** Adapters for other hosts, and JSX, which the course's settings do not compile. */
const NOT_FOR_HERE =
  /^hono\/(aws-lambda|bun|cloudflare|css|deno|jsx|lambda-edge|netlify|service-worker|ssg|vercel)/;

const GRAPHQL = ["", "/error", "/execution", "/language", "/type", "/utilities", "/validation"].map(
  (part) => `graphql${part}`,
);

const BINDING = "./src/runtime/libsql/binding.ts";

/** A package comes before any that imports it, which decides whose download holds its types. */
export function packSources(): PackSource[] {
  const real = (name: string, specifiers: readonly string[]) => ({
    name,
    modules: Object.fromEntries(specifiers.map((specifier) => [specifier, specifier])),
  });
  const hono = exportsOf("hono").filter((specifier) => !NOT_FOR_HERE.test(specifier));
  return [
    real("zod", ["zod", "zod/mini", "zod/v4", "zod/v4/core", "zod/v4/mini"]),
    real("hono", hono),
    { name: "graphql", modules: Object.fromEntries(GRAPHQL.map((it) => [it, `${it}/index.mjs`])) },
    real("fast-check", ["fast-check"]),
    real("service", ["@pattern-katas/service"]),
    {
      name: "libsql",
      modules: { libsql: "./libsql/index.ts" },
      prepare: "./libsql/engine.ts",
      options: {
        // With this variable set, libsql takes its native library from `load`, on any platform.
        define: {
          "process.env.LIBSQL_JS_DEV": "true",
          __dirname: '""',
          "import.meta.url": '"file:///"',
        },
        // It then never asks which C library the system has.
        alias: { "@neon-rs/load": BINDING, "detect-libc": BINDING },
        inject: ["./src/runtime/libsql/embedded-wasm.ts"],
        loader: { ".wasm": "binary" },
      },
    },
    {
      name: "fs",
      modules: { "node:fs": "./node/fs.ts", "node:fs/promises": "./node/fs-promises.ts" },
    },
    { name: "os", modules: { "node:os": "./node/os.ts" } },
    { name: "url", modules: { "node:url": "./node/url.ts" } },
    {
      name: "path",
      modules: { "node:path": "./node/path.ts", "node:path/posix": "./node/path.ts" },
    },
    { name: "crypto", modules: { "node:crypto": "./node/crypto.ts" } },
    { name: "timers", modules: { "node:timers/promises": "./node/timers-promises.ts" } },
    {
      name: "stream",
      modules: {
        "node:stream": "readable-stream/lib/stream.js",
        "node:stream/promises": "readable-stream/lib/stream/promises.js",
      },
    },
    {
      name: "util",
      modules: {
        "node:util": "./node/util.ts",
        "node:assert": "assert/build/assert.js",
        "node:assert/strict": "./node/assert-strict.ts",
      },
    },
  ];
}

const manifestSchema = z.object({
  exports: z.record(z.string(), z.object({ import: z.string() })),
});

function exportsOf(name: string): string[] {
  const folder = join(PACKAGE, "node_modules", name);
  const manifest: unknown = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(manifestSchema.parse(manifest).exports).flatMap(([subpath, target]) => {
    const specifier = posix.join(name, subpath);
    if (!subpath.endsWith("*")) return [specifier];
    return readdirSync(join(folder, posix.dirname(target.import)))
      .filter((file) => file.endsWith(".js"))
      .map((file) => specifier.replace("*", posix.basename(file, ".js")));
  });
}
