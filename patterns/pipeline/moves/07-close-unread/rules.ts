import type { Call, Rule } from "@pattern-katas/lesson";

const closes = (label: string, build: Call["run"]): Call => ({
  label,
  run(code, tools) {
    let isClosed = false;
    const source = {
      [Symbol.iterator]: () => source,
      next: () => ({ done: true }),
      return() {
        isClosed = true;
        return { done: true };
      },
    };
    const step = build(code, tools);
    return typeof step === "function" && [...step(source)].length === 0 && isClosed;
  },
});
const alone = closes("`take(0)`", (code) => code.take(0));
const last = closes("`take(0)` after other steps", (code) =>
  code.pipe(code.parseLines, code.filter(Boolean), code.map(String), code.take(0)),
);

export default [
  {
    name: "`take(0)` closes the source, even through other steps.",
    why: "A file or a socket may be open before its first line is read.",
    evidence: [
      { holds: alone, otherwise: "`take(0)` left its source open." },
      {
        holds: last,
        otherwise: "After `parseLines`, `filter` and `map`, `take(0)` left the source open.",
      },
    ],
  },
] satisfies Rule[];
