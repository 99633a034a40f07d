import type { Place, Thrown } from "@pattern-katas/judge/runner";
import { field, readThrown, text } from "@pattern-katas/judge/running";

export function readError(error: unknown, root: string): Thrown {
  return readThrown(error, root, (link) => stackOf(link, root));
}

function stackOf(error: unknown, root: string): Place[] {
  const frames = field(error, "stacks") ?? framesIn(text(error, "stack") ?? "", root);
  return (Array.isArray(frames) ? frames : []).flatMap((frame) => {
    const [file = "", line] = [text(frame, "file")?.replace(`${root}/`, ""), field(frame, "line")];
    return typeof line === "number" ? [{ file, line }] : [];
  });
}

/** vitest reads the stack of a reported error, but leaves that of its cause as text. */
function framesIn(stack: string, root: string): Place[] {
  return stack.split("\n").flatMap((frame) => {
    const [, path = ""] = frame.replaceAll("\\", "/").split(`${root}/`);
    const [, file, line] = /^(.+):(\d+):\d+\)?$/.exec(path) ?? [];
    return file !== undefined && /^\s+at /.test(frame) ? [{ file, line: Number(line) }] : [];
  });
}
