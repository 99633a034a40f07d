import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Extract the steps of one importer",
  reason: "`run` says only when each step happens, and no longer how.",
  refactoring: "Extract Function",
  hints: [
    "Which lines of `run` would be different for a message queue?",
    "Each of those three lines becomes a method. Pass the file as an argument, and do not keep it in a field.",
    '`protected async parse(file: TextFile): Promise<Row[]> { return parseTsv(await file.readFile("utf8")); }`, and `run` awaits `this.parse(file)`.',
  ],
} satisfies Move;
