import type { Node } from "@babel/types";
import type { Files } from "@pattern-katas/lesson/model";
import { type Declaration, type Link, type Module, moduleOf } from "./module.ts";
import { boundBy, isFunction, isTypeOnly, nameOf, type Parsed, parseFile, walk } from "./syntax.ts";

const ENTRY = "src/index.ts";

/** The code in `src/`, with its imports followed from file to file. */
export class Program {
  readonly files: readonly Parsed[];
  /** The paths of the files that could not be parsed. */
  readonly unread: readonly string[];
  readonly #modules: ReadonlyMap<string, Module>;

  constructor(files: Files) {
    const code = [...files].filter(([path]) => /^src\/.*(?<!\.d)\.([cm]?[jt]s|tsx)$/.test(path));
    this.files = code.flatMap(([path, text]) => parseFile(path, text) ?? []);
    this.#modules = new Map(this.files.map((file) => [file.path, moduleOf(file)]));
    this.unread = code.map(([path]) => path).filter((path) => !this.#modules.has(path));
  }

  get declarations(): Declaration[] {
    return [...this.#modules.values()].flatMap((module) => module.declarations);
  }

  /** What `src/index.ts` exports, and whether each name is only a type. */
  exports(): ReadonlyMap<string, { isType: boolean }> {
    return new Map(
      [...this.#exportsOf(ENTRY)].map(([name, { path, link }]) => {
        const found = this.#follow(path, link);
        const onlyTypes = found.length > 0 && found.every(({ isType }) => isType);
        return [name, { isType: Boolean(link.isType) || onlyTypes }];
      }),
    );
  }

  /** What is exported under this name or, failing that, whatever is declared with it. */
  named(name: string): Declaration[] {
    const exported = this.#exported(ENTRY, name);
    return exported.length > 0 ? exported : this.declarations.filter((it) => it.name === name);
  }

  /** The declarations, and all that they are sure to refer to when they run. */
  reachedFrom(roots: readonly Declaration[]): Set<Declaration> {
    return this.#reach(roots, valuesIn);
  }

  /** The declarations that no export and no statement could possibly lead to. */
  unreached(): Declaration[] {
    const loaded = new Set([ENTRY]);
    const roots = this.#exported(ENTRY, "*");
    for (const path of loaded) {
      const { loads = [], declarations = [] } = this.#modules.get(path) ?? {};
      const lazy = declarations.flatMap(({ node }) => lazyImportsIn(node));
      for (const from of [...loads, ...lazy]) loaded.add(this.#resolve(path, from));
      roots.push(...lazy.flatMap((from) => this.#exported(this.#resolve(path, from), "*")));
      roots.push(...declarations.filter(({ name, node }) => name === "" || actsOnLoad(node)));
    }
    const reached = this.#reach(roots, wordsIn);
    return this.declarations.filter((it) => !reached.has(it));
  }

  #reach(roots: readonly Declaration[], namesIn: (node: Node) => string[]): Set<Declaration> {
    const reached = new Set(roots);
    for (const { file, node } of reached) {
      for (const reference of namesIn(node)) {
        const [name = "", member] = reference.split(".");
        const link = this.#modules.get(file.path)?.imports.get(name) ?? { name };
        const narrowed = link.name === "*" && member ? { ...link, name: member } : link;
        for (const found of this.#follow(file.path, narrowed)) reached.add(found);
      }
    }
    return reached;
  }

  #follow(path: string, { name, from }: Link, seen = new Set<string>()): Declaration[] {
    const key = `${path} ${name} ${from}`;
    if (seen.has(key)) return [];
    seen.add(key);
    if (from !== undefined) return this.#exported(this.#resolve(path, from), name, seen);
    const module = this.#modules.get(path);
    const imported = module?.imports.get(name);
    const own = module?.declarations.filter((it) => it.name === name) ?? [];
    return imported ? [...own, ...this.#follow(path, imported, seen)] : own;
  }

  #exported(path: string, name: string, seen?: Set<string>): Declaration[] {
    return [...this.#exportsOf(path)]
      .filter(([exported]) => name === "*" || exported === name)
      .flatMap(([, origin]) => this.#follow(origin.path, origin.link, seen));
  }

  #exportsOf(path: string, seen: string[] = []): Map<string, { path: string; link: Link }> {
    const all = new Map<string, { path: string; link: Link }>();
    const module = seen.includes(path) ? undefined : this.#modules.get(path);
    for (const { from = "", isType } of module?.stars ?? []) {
      for (const [name, it] of this.#exportsOf(this.#resolve(path, from), [...seen, path])) {
        if (!isType) all.set(name, it);
        else if (!all.has(name)) all.set(name, { ...it, link: { ...it.link, isType } });
      }
    }
    for (const [name, link] of module?.exports ?? []) all.set(name, { path, link });
    return all;
  }

  /** "" for a package. */
  #resolve(importer: string, specifier: string): string {
    if (!specifier.startsWith(".")) return "";
    const parts = importer.split("/").slice(0, -1);
    for (const part of specifier.split("/")) {
      if (part === "..") parts.pop();
      else if (part !== "." && part !== "") parts.push(part);
    }
    const path = parts.join("/");
    const endings = [".ts", ".tsx", ".mts", ".js", ".mjs", "/index.ts", "/index.js"];
    const candidates = [path.replace(/js(x?)$/, "ts$1"), path, ...endings.map((end) => path + end)];
    return candidates.find((candidate) => this.#modules.has(candidate)) ?? "";
  }
}

/** Every identifier, whatever it means there: too many, never too few. */
function wordsIn(root: Node): string[] {
  const words = new Set<string>();
  walk(root, (node) => (node.type === "Identifier" && words.add(node.name) ? true : undefined));
  return [...words];
}

/** Outer variables that it reads, as `name` or `name.member`: too few, never too many. */
function valuesIn(root: Node): string[] {
  const read = new Set<string>();
  const local = new Set<string>();
  walk(root, (node, parent) => {
    if (isTypeOnly(node) || node.type === "PrivateName") return false;
    if (isFunction(node)) for (const name of node.params.flatMap(boundBy)) local.add(name);
    if ("id" in node) for (const name of boundBy(node.id)) local.add(name);
    if (node.type !== "Identifier" || !parent) return true;

    const isFixed = !("computed" in parent && parent.computed);
    if (isFixed && "key" in parent && parent.key === node) return true;
    if (isFixed && "property" in parent) {
      return parent.property === node || read.add(`${node.name}.${nameOf(parent.property)}`);
    }
    return read.add(node.name);
  });
  return [...read].filter((name) => !local.has(name.split(".")[0] ?? ""));
}

function lazyImportsIn(root: Node): string[] {
  const found: string[] = [];
  walk(root, (node) => {
    if (node.type === "ImportExpression") found.push(nameOf(node.source) ?? "");
  });
  return found;
}

/** `const x = register(…)` does its work whether or not anything reads `x`. */
function actsOnLoad(root: Node): boolean {
  let acts = false;
  walk(root, (node) => {
    acts ||= /^(CallExpression|NewExpression|Decorator|StaticBlock)$/.test(node.type);
    return (
      !isFunction(node) && !(/^Class.*Property$/.test(node.type) && !Reflect.get(node, "static"))
    );
  });
  return acts;
}
