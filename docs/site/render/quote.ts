import { existsSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { excerpt, LessonError } from "@pattern-katas/lesson";
import { SiteError } from "../error.ts";
import { codeBlock, languageOf } from "./code.ts";
import type { Html } from "./html.ts";

export function readSource(root: string, path: string): string {
  return readFileSync(join(root, path), "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");
}

/** The code for `<!-- code: path#Name,Name -->` in `file`. The path is from the repository's root. */
export function quote(root: string, reference: string, file: string): Html {
  const [path = "", names] = reference.split("#");
  const fault = (reason: string) =>
    new SiteError(`${file} quotes ${path}, but ${reason}. Correct the marker.`);
  const isInside = !posix.normalize(path).startsWith("..") && existsSync(join(root, path));
  if (!isInside || !statSync(join(root, path)).isFile()) throw fault("the course has no such file");

  const source = readSource(root, path);
  try {
    return codeBlock(names ? excerpt(source, names.split(/, */)) : source, languageOf(path), path);
  } catch (error) {
    throw error instanceof LessonError ? fault(error.message) : error;
  }
}
