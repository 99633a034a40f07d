// The entry of TypeScript's worker. It reads the learner's code, and never runs it.
import type { Files } from "@pattern-katas/lesson/model";
import { expose } from "comlink";
import { compile } from "./compile.ts";
import { diagnosticsOf } from "./diagnostics.ts";
import { completionsAt, hoverAt, problemsIn } from "./language.ts";
import { Project } from "./project.ts";

const project = new Project();

const api = {
  addTypes: (json: string) => project.addTypes(json),
  /** Reads the types of the language and of Node, ahead of the first question. */
  warmUp: () => void diagnosticsOf(project.holding(new Map([["src/index.ts", "export {};"]]))),
  compile,
  check: (files: Files) => diagnosticsOf(project.holding(files)),
  complete: (files: Files, path: string, offset: number) =>
    project.about(files, path, (service, name) => completionsAt(service, name, offset)) ?? [],
  hover: (files: Files, path: string, offset: number) =>
    project.about(files, path, (service, name) => hoverAt(service, name, offset)),
  problems: (files: Files, path: string) => project.about(files, path, problemsIn) ?? [],
};

export type CompilerApi = typeof api;

expose(api);
