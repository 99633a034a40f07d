import { type ModuleEvaluator, ModuleRunner, type ModuleRunnerContext } from "vite/module-runner";
import { HOOKS, type Modules } from "../compiler/protocol.ts";
import { acrossAwait, acrossForAwait } from "../node/async-context.ts";
import { ROOT } from "../specifiers.ts";
import { assigned, spread, writeTo } from "./memory/operators.ts";
import { importModule, requireModule } from "./packs.ts";
import { resolve } from "./resolve.ts";
import { labelled } from "./stack.ts";

const hooks = {
  [HOOKS.await]: acrossAwait,
  [HOOKS.forAwait]: acrossForAwait,
  [HOOKS.writeTo]: writeTo,
  [HOOKS.assigned]: assigned,
  [HOOKS.spread]: spread,
};

// oxlint-disable-next-line no-eval -- running code is this worker's job
const evaluate: (code: string) => (...args: unknown[]) => Promise<void> = eval;

/** Vite's own runner, as in the command, with the compiled files in place of a server. */
export function moduleRunnerFor(modules: Modules): ModuleRunner {
  const evaluator: ModuleEvaluator = {
    runInlinedModule(context, code, { id }) {
      const path = pathOf(id);
      const scope = { ...hooks, ...context, ...scopeOf(path, context, modules) };
      const opening = `(function (${Object.keys(scope).join()}) { "use strict"; return (async () => {`;
      return evaluate(labelled(opening, code, "})() })", path))(...Object.values(scope));
    },
    runExternalModule: async (specifier) => importModule(specifier),
  };

  function fetchModule(url: string) {
    const code = modules.get(pathOf(url))?.code;
    if (code === undefined) throw new Error(`Cannot find module '${pathOf(url)}'`);
    return { code, id: url, url, file: null, invalidate: false };
  }

  return new ModuleRunner(
    {
      hmr: false,
      sourcemapInterceptor: false,
      transport: {
        async invoke(request) {
          const asked: unknown = Reflect.get(request, "data");
          const url = isFetch(asked) ? asked.data[0] : undefined;
          // Its only other question is for the built-in modules, which never reach it.
          return { result: url === undefined ? [] : fetchModule(url) };
        },
      },
    },
    evaluator,
  );
}

export function idOf(path: string): string {
  return `${ROOT}/${path}`;
}

function pathOf(id: string): string {
  return id.slice(ROOT.length + 1);
}

function isFetch(asked: unknown): asked is { data: [string] } {
  return (
    typeof asked === "object" && asked !== null && Reflect.get(asked, "name") === "fetchModule"
  );
}

/** Imports are resolved here, where the specifier is still as it was written. */
function scopeOf(path: string, context: ModuleRunnerContext, modules: Modules) {
  const filename = idOf(path);
  const dirname = filename.replace(/\/[^/]*$/, "");
  const exports: Record<string, unknown> = context.__vite_ssr_exports__;
  async function load(specifier: unknown): Promise<unknown> {
    const target = resolve(String(specifier), path, modules);
    if (target === undefined) return importModule(String(specifier));
    const module: unknown = await context.__vite_ssr_import__(idOf(target));
    return module;
  }
  return {
    __vite_ssr_import__: load,
    __vite_ssr_dynamic_import__: load,
    __vite_ssr_import_meta__: { url: `file://${encodeURI(filename)}`, filename, dirname },
    // vitest gives every module these of CommonJS too.
    __filename: filename,
    __dirname: dirname,
    require: requireModule,
    exports,
    module: {
      get exports(): unknown {
        return exports["default"] ?? exports;
      },
      set exports(value: unknown) {
        exports["default"] = value;
        context.__vite_ssr_exportAll__(value);
      },
    },
  };
}
