import type { Place, Thrown } from "@pattern-katas/judge/runner";

/**
 * Code can throw anything, so no field of a reported error is taken on trust. A schema would say
 * this more briefly, but loading zod in the host would slow every cold check.
 */
export function readError(error: unknown, root: string, depth = 0): Thrown {
  const cause = depth < 3 ? field(error, "cause") : undefined;
  const relative = (key: string) => text(error, key)?.replaceAll(`${root}/`, "");
  return {
    name: text(error, "name"),
    message: relative("message"),
    actual: relative("actual"),
    expected: relative("expected"),
    sql: text(error, "sql"),
    cause: text(cause, "message") === undefined ? undefined : readError(cause, root, depth + 1),
    stack: stackOf(error, root),
  };
}

function stackOf(error: unknown, root: string): Place[] {
  const frames = field(error, "stacks") ?? framesIn(text(error, "stack") ?? "", root);
  return (Array.isArray(frames) ? frames : []).flatMap((frame) => {
    const [file = "", line] = [text(frame, "file")?.replace(`${root}/`, ""), field(frame, "line")];
    return /^(src|test)\//.test(file) && typeof line === "number" ? [{ file, line }] : [];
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

function field(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

function text(value: unknown, key: string): string | undefined {
  const found = field(value, key);
  return typeof found === "string" ? found : undefined;
}
