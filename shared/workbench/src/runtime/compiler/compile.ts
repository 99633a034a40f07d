import type { Files } from "@pattern-katas/lesson/model";
import MagicString from "magic-string";
import ts from "typescript-6";
import { textOf } from "./diagnostics.ts";
import { addHooks } from "./hooks.ts";
import { link } from "./link.ts";
import { options } from "./options.ts";
import type { Compiled, Modules } from "./protocol.ts";

let latest = new Map<string, Compiled & { readonly text: string }>();

/** Keeps what it made of the last set of files, since an edit changes only one or two. */
export function compile(files: Files): Modules {
  const before = latest;
  latest = new Map();
  for (const [path, text] of files) {
    if (path.startsWith("uses/")) continue;
    const known = before.get(path);
    latest.set(path, known?.text === text ? known : { ...compileFile(path, text), text });
  }
  return latest;
}

function compileFile(path: string, text: string): Compiled {
  if (/\.d\.[cm]?ts$/.test(path)) return { code: "", mappings: [] };
  if (path.endsWith(".json")) {
    return { code: `module.exports = JSON.parse(${JSON.stringify(text)});`, mappings: [] };
  }
  if (!/\.([cm]?[jt]s|tsx)$/.test(path)) return unloadable(`${path} is not code.`);

  const { target, module, verbatimModuleSyntax } = options;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(text, {
    fileName: path,
    reportDiagnostics: true,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    compilerOptions: {
      target,
      module,
      verbatimModuleSyntax,
      sourceMap: true,
      removeComments: true,
    },
  });
  // TypeScript emits its best guess at half-typed code, and that guess may be an endless loop.
  if (diagnostics?.[0]) return unloadable(textOf(diagnostics[0].messageText));

  const script = outputText.replace(/^#!.*|\/\/# sourceMappingURL=.*$/g, "");
  const tree = ts.createSourceFile("/module.js", script, ts.ScriptTarget.Latest, true);
  const edits = new MagicString(script);
  link(tree, edits);
  addHooks(tree, edits);
  // oxlint-disable-next-line typescript/no-unsafe-assignment -- TypeScript wrote it
  const { mappings }: { mappings: string } = JSON.parse(sourceMapText ?? "");
  return {
    code: edits.toString(),
    mappings: [edits.generateMap({ hires: "boundary" }).mappings, mappings],
  };
}

function unloadable(reason: string): Compiled {
  return { code: `throw new SyntaxError(${JSON.stringify(reason)});`, mappings: [] };
}
