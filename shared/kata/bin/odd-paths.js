import { mkdirSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";

/**
 * Vite reads a path as a URL, and the type checker reads it as a pattern.
 * @param {string} path
 */
export function isConfusing(path) {
  return (process.platform === "win32" ? /[#%]/ : /[#%?*\\\p{Cc}]/u).test(path);
}

/**
 * Writes a module that Node loads by itself, since it lies in `node_modules`, and that passes on all
 * the exports of `target`. Vite then never sees where `target` is.
 * @param {string} project
 * @param {string} name
 * @param {string} target a package's name, or a file URL
 */
export function relay(project, name, target) {
  const path = join(project, "node_modules", ".relays", `${name}.mjs`);
  const from = JSON.stringify(target);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    `export * from ${from};\nimport * as all from ${from};\nexport default all.default;\n`,
  );
  return path.replaceAll("\\", "/");
}

/**
 * For a course whose own path is confusing: every package is imported through a relay.
 * @returns {import("vite").Plugin}
 */
export function relayPackages() {
  return {
    name: "kata:relay-packages",
    enforce: "pre",
    resolveId: {
      order: "pre",
      handler(specifier) {
        const isPackage =
          /^(?!@pattern-katas\/)@?\w[\w./-]*$/.test(specifier) && !isBuiltin(specifier);
        return isPackage ? relay(this.environment.config.root, specifier, specifier) : null;
      },
    },
  };
}
