import type { Files } from "@pattern-katas/lesson/model";
import ts from "typescript-6";
import { ROOT } from "../specifiers.ts";
import { LIB, options } from "./options.ts";
import { isTypeChecked } from "./protocol.ts";

/** The files that the type checker sees. It reads again only those whose text has changed. */
export class Project {
  readonly #files = new Map([[`${ROOT}/package.json`, { text: '{"type":"module"}', version: 0 }]]);
  #own: Files = new Map();
  #version = 0;
  readonly #service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: () => `${LIB}/${ts.getDefaultLibFileName(options)}`,
    getProjectVersion: () => String(this.#version),
    getScriptFileNames: () => [...this.#own.keys()].filter(isCode).map(absolute),
    getScriptVersion: (name) => String(this.#files.get(name)?.version),
    getScriptSnapshot: (name) => {
      const file = this.#files.get(name);
      return file && ts.ScriptSnapshot.fromString(file.text);
    },
    fileExists: (name) => this.#files.has(name),
    readFile: (name) => this.#files.get(name)?.text,
    useCaseSensitiveFileNames: () => true,
  });

  /** `json` lists pairs of a path in `node_modules` and its text. */
  addTypes(json: string): void {
    // oxlint-disable-next-line typescript/no-unsafe-assignment -- our own build wrote it
    const declarations: [string, string][] = JSON.parse(json);
    for (const [path, text] of declarations) this.#put(`node_modules/${path}`, text);
  }

  holding(files: Files): ts.LanguageService {
    const own = new Map([...files].filter(([path]) => isTypeChecked(path)));
    const before = [...this.#own.keys()];
    // A new or missing file can change what an import in an untouched file means.
    if (before.length !== own.size || before.some((path) => !own.has(path))) {
      for (const path of before) this.#remove(path);
    }
    for (const [path, text] of own) this.#put(path, text);
    this.#own = own;
    return this.#service;
  }

  /** For the editor, which has only `src/`. The rest stays, so that a run's work is used again. */
  about<Answer>(
    source: Files,
    path: string,
    question: (service: ts.LanguageService, fileName: string) => Answer,
  ): Answer | undefined {
    const rest = [...this.#own].filter(([other]) => !other.startsWith("src/"));
    const service = this.holding(new Map([...source, ...rest]));
    const isKnown = service.getProgram()?.getSourceFile(absolute(path)) !== undefined;
    return isKnown ? question(service, absolute(path)) : undefined;
  }

  #put(path: string, text: string): void {
    if (this.#files.get(absolute(path))?.text === text) return;
    this.#files.set(absolute(path), { text, version: ++this.#version });
  }

  #remove(path: string): void {
    this.#files.delete(absolute(path));
    this.#version += 1;
  }
}

function absolute(path: string): string {
  return `${ROOT}/${path}`;
}

/** As for a tsconfig's `include`, JSON is read only if something imports it. */
function isCode(path: string): boolean {
  return /\.([cm]?[jt]s|tsx)$/.test(path);
}
