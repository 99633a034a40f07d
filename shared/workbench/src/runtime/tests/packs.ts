// The modules that are not the learner's or the lesson's: packages, and stand-ins for Node's.
import * as inspection from "node-inspect-extracted";
import * as vitest from "vitest";
import * as asyncHooks from "../node/async-hooks.ts";
import * as buffer from "../node/buffer.ts";
import events from "../node/events.ts";
import { process } from "../node/process.ts";
import * as timers from "../node/timers.ts";
import { notHere } from "../not-here.ts";
import { fullName } from "../specifiers.ts";
import type { PackExports } from "./protocol.ts";

/** The worker has these for its own sake, so they need no download. */
const inWorker: Record<string, object> = {
  "node:async_hooks": asyncHooks,
  "node:buffer": buffer,
  "node:console": console,
  "node:events": events,
  "node:process": process,
  "node:timers": timers,
  "node-inspect-extracted": inspection,
  vitest,
};

const modules = new Map(Object.entries(inWorker).map(([name, it]) => [name, () => it]));

export async function loadPacks(scripts: readonly string[]): Promise<void> {
  const packs = scripts.map((script) => {
    const module: { exports: PackExports } = { exports: { modules: {} } };
    // oxlint-disable-next-line typescript/no-implied-eval -- running code is this worker's job
    Reflect.apply(new Function("module", "require", script), undefined, [module, requireModule]);
    for (const entry of Object.entries(module.exports.modules)) modules.set(...entry);
    return module.exports;
  });
  for (const pack of packs) {
    await pack.prepare?.();
    // A pack's first module is its main one, and a spare worker has time to evaluate it.
    Object.values(pack.modules)[0]?.();
  }
}

export function requireModule(specifier: string): object {
  const name = fullName(specifier);
  const module = modules.get(name)?.();
  if (!module) throw notHere(`module '${specifier}'`);
  const main: unknown = Reflect.get(module, "default");
  return name.startsWith("node:") && isObject(main) ? main : module;
}

/** As `import` sees it. A stand-in says so when it is asked for something that it lacks. */
export function importModule(specifier: string): object {
  const module = requireModule(specifier);
  if (!fullName(specifier).startsWith("node:")) {
    return "default" in module ? module : { ...module, default: module };
  }
  const guarded: object = new Proxy(module, {
    get(target, key): unknown {
      // A module that is a class, as `EventEmitter` is, must stay the very same class.
      if (key === "default") return typeof target === "function" ? target : guarded;
      if (typeof key === "symbol" || key === "then" || key in target)
        return Reflect.get(target, key);
      throw notHere(`\`${key}\` in '${specifier}'`);
    },
  });
  return guarded;
}

function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}
