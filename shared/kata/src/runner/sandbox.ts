import { cpSync } from "node:fs";
import { join } from "node:path";
import { learnerTsconfig } from "@pattern-katas/judge/running";
import type { Files } from "@pattern-katas/lesson";
import { readFiles, writeFiles } from "@pattern-katas/lesson/files";
import { isConfusing } from "../../bin/odd-paths.js";
import { patiently, removeFile, removeFolderIfPossible } from "../disk.ts";
import { scratchFolder } from "../scratch.ts";
import { linkPackages } from "../toolchain.ts";
import type { Changes } from "./protocol.ts";

/**
 * A temporary project that holds only the code to be judged and the lesson's own tests, so that no
 * config in or above the practice folder has a say.
 */
export class Sandbox {
  readonly dir: string;
  #files: Files = new Map();

  constructor(root: string) {
    this.dir = scratchFolder(root, (dir, isInCourse) => {
      if (isInCourse || isConfusing(root)) copyServiceLibrary(root, dir);
      if (!isInCourse) linkPackages(root, dir);
    });
    const config = {
      "package.json": '{ "type": "module" }',
      "tsconfig.json": learnerTsconfig(["src", "uses"]),
    };
    writeFiles(this.dir, new Map(Object.entries(config)));
  }

  /** Writes only what differs, so that everything else stays compiled. */
  put(files: Files): Changes {
    const before = this.#files;
    const created = [...files.keys()].filter((path) => !before.has(path));
    const deleted = [...before.keys()].filter((path) => !files.has(path));
    const differing = new Map([...files].filter(([path, text]) => before.get(path) !== text));
    for (const path of deleted) removeFile(join(this.dir, path));
    patiently(() => writeFiles(this.dir, differing));
    this.#files = files;
    return { created, deleted, changed: [...differing.keys()].filter((path) => before.has(path)) };
  }

  /** False when the code under test has rewritten itself or the tests. */
  isIntact(): boolean {
    const read = (folder: string) => [...readFiles(join(this.dir, folder), `${folder}/`)];
    const found = ["src", "test", "design", "uses"].flatMap(read);
    return (
      found.length === this.#files.size &&
      found.every(([path, text]) => this.#files.get(path) === text)
    );
  }

  remove(): void {
    removeFolderIfPossible(this.dir);
  }
}

/** The course's `node_modules` lacks this package, and Vite must compile it, from a path that it can read. */
function copyServiceLibrary(root: string, dir: string): void {
  const copy = join(dir, "node_modules", "@pattern-katas", "service");
  for (const name of ["package.json", "src"]) {
    cpSync(join(root, "shared", "service", name), join(copy, name), { recursive: true });
  }
}
