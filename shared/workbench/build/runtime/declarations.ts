// Gathers the files that the type checker reads, by having it read them.
import { join, relative } from "node:path";
import ts from "typescript-6";
import { options } from "../../src/runtime/compiler/options.ts";
import { PACKAGE } from "./packs.ts";

const SERVICE = join(PACKAGE, "..", "service");

/** Each file is given once, to the first that needs it, as JSON for `Project.addTypes`. */
export class Declarations {
  readonly #given = new Set<string>();
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();

  ofLanguageAndNode(): string {
    return this.of([]);
  }

  of(specifiers: readonly string[]): string {
    const entry = join(PACKAGE, "entry.ts").replaceAll("\\", "/");
    const text = specifiers.map((specifier) => `import "${specifier}";`).join("\n");
    const settings = { ...options, configFilePath: join(PACKAGE, "tsconfig.json") };
    const host = ts.createCompilerHost(settings);
    const manifests = new Set<string>();
    const program = ts.createProgram([entry], settings, {
      ...host,
      readFile(name) {
        manifests.add(name);
        return host.readFile(name);
      },
      getSourceFile: (name, version) => {
        if (name === entry) return ts.createSourceFile(name, text, version);
        if (!this.#parsed.has(name)) this.#parsed.set(name, host.getSourceFile(name, version));
        return this.#parsed.get(name);
      },
    });

    const sources = program.getSourceFiles().filter(({ fileName }) => fileName !== entry);
    const found = new Map<string, () => string>([
      ...[...manifests].map((name) => [name, () => host.readFile(name) ?? ""] as const),
      ...sources.map((file) => [file.fileName, () => textOf(file)] as const),
    ]);
    const files = [...found].flatMap(([name, read]) => {
      const path = installedPath(name);
      if (path === undefined || this.#given.has(path)) return [];
      this.#given.add(path);
      return [[path, read()] as const];
    });
    return JSON.stringify(files.toSorted(([a], [b]) => (a < b ? -1 : 1)));
  }
}

/** Where the file would be in a flat `node_modules`. */
function installedPath(name: string): string | undefined {
  const inService = relative(SERVICE, name).replaceAll("\\", "/");
  if (/^(src\/|package\.json$)/.test(inService)) return `@pattern-katas/service/${inService}`;
  return /.*\/node_modules\/(.+)/.exec(name)?.[1];
}

/** Node's comments are its whole manual, and five times the weight of its types. */
function textOf(file: ts.SourceFile): string {
  if (!/\/(@types\/node|undici-types)\//.test(file.fileName)) return file.text;
  return ts.createPrinter({ removeComments: true }).printFile(file);
}
