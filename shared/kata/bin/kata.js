#!/usr/bin/env node
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
  console.error(`kata: this is Node ${process.versions.node}. Install 20.19, 22.12 or later.`);
  process.exit(2);
}

const { realpathSync } = await import("node:fs");
const { pathToFileURL } = await import("node:url");

// Windows takes `c:` and `C:` for one drive, but Node would load a module once for each. So every
// path starts from the system's own spelling.
const here = realpathSync.native(import.meta.dirname);
/** @type {typeof import("./compile.js")} */
// oxlint-disable-next-line typescript/no-unsafe-assignment -- the file beside this one
const { compile, root } = await import(pathToFileURL(`${here}/compile.js`).href);

/** @param {unknown} error */
function cannotStart(error) {
  const [reason] = String(error).split("\n");
  console.error(
    `kata: cannot start. ${reason}\nRun \`npx -y pnpm@12 install\` in ${root}, or install the package again.`,
  );
  return process.exit(2);
}

const compiled = await compile().catch(cannotStart);
/** @type {typeof import("../src/main.ts")} */
// oxlint-disable-next-line typescript/no-unsafe-assignment -- main.mjs is src/main.ts, compiled
const { main } = await import(pathToFileURL(`${compiled}/main.mjs`).href).catch(cannotStart);
process.exitCode = await main(process.argv.slice(2), { root, compiled });
