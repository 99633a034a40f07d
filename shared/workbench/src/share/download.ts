import { doneListOf, stepFiles } from "@pattern-katas/lesson/model";
import { strToU8, zipSync } from "fflate";
import type { Practice } from "../practice.ts";

/** A practice folder with no `.git`. The command adds the rest when it first opens it. */
export function zipOf({ lesson, step, code, done }: Practice): Uint8Array<ArrayBuffer> {
  const files = [...code, ...stepFiles(lesson, step), ...doneListOf(done)];
  const entries = files.map(([path, text]) => [`${lesson.id}/${path}`, strToU8(text)] as const);
  return new Uint8Array(zipSync(Object.fromEntries(entries)));
}

export function download(practice: Practice): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([zipOf(practice)], { type: "application/zip" }));
  link.download = `${practice.lesson.id}.zip`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
