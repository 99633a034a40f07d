import { join } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { fullName, packageOf } from "../../src/runtime/specifiers.ts";
import { PACKAGE, type PackSource } from "./packs.ts";

const SOURCE = join(PACKAGE, "src", "runtime");

const COMMON = {
  absWorkingDir: PACKAGE,
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  target: "es2023",
  logLevel: "error",
} as const satisfies BuildOptions;

/** One file of `src/runtime/`, with all that it imports, to start a worker or a frame. */
export async function bundleScript(entry: string): Promise<string> {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [`./src/runtime/${entry}`],
    // Messages name classes, such as AssertionError. TypeScript's names would only add weight.
    keepNames: entry.startsWith("tests/"),
    // TypeScript asks for these only when it finds itself in Node.
    external: ["source-map-support"],
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** A CommonJS script that exports `PackExports`, and the modules that it asks the worker for. */
export async function bundlePack({ modules, prepare, options }: PackSource) {
  const required = (target: string) => `require(${JSON.stringify(target)})`;
  const entries = Object.entries(modules).map(
    ([specifier, target]) => `${JSON.stringify(specifier)}: () => ${required(target)}`,
  );
  const preparing = prepare ? `prepare: ${required(prepare)}.prepare` : "";
  const { outputFiles, metafile } = await build({
    ...options,
    ...COMMON,
    stdin: {
      contents: `module.exports = { modules: { ${entries.join()} }, ${preparing} };`,
      resolveDir: SOURCE,
    },
    format: "cjs",
    keepNames: true,
    // A package's `require` would get its CommonJS copy, and so a second set of its classes.
    plugins: [preferModules, leaveToWorker(Object.keys(modules).map(packageOf))],
    // Through `then`, an AsyncLocalStorage can follow the package's awaits.
    supported: { "async-await": false, "async-generator": false, "for-await": false },
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return {
    code: outputFiles.map(({ text }) => text).join(""),
    imports: imports.map(({ path }) => path),
  };
}

const preferModules: Plugin = {
  name: "prefer-modules",
  setup(plugin) {
    plugin.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind, resolveDir }) =>
      importer === "<stdin>" && kind === "require-call"
        ? plugin.resolve(path, { kind: "import-statement", resolveDir })
        : undefined,
    );
  },
};

/** What several packs import must be one copy, so the worker hands it out. */
function leaveToWorker(own: readonly string[]): Plugin {
  return {
    name: "leave-to-worker",
    setup(plugin) {
      plugin.onResolve({ filter: /^[^.]/ }, ({ path }) => {
        // With a slash or a file, such a name means the package on npm and not Node's module.
        const name =
          path === "process/" ? "node:process" : /(\/|\.js)$/.test(path) ? path : fullName(path);
        const isShared = /^(node:|node-inspect-extracted$|zod\b)/.test(name);
        const isOwn = own.includes(packageOf(name)) && name !== "node:timers";
        return isShared && !isOwn ? { path: name, external: true } : undefined;
      });
    },
  };
}
