import type { Place, Thrown } from "../runner.ts";

/**
 * Code can throw anything, so no field of a reported error is taken on trust. A schema would say
 * this more briefly, but loading zod beside the tests would slow every cold check.
 */
export function readThrown(
  error: unknown,
  root: string,
  stackOf: (error: unknown) => Place[],
  depth = 0,
): Thrown {
  const cause = depth < 3 ? field(error, "cause") : undefined;
  const hasCause = text(cause, "message") !== undefined;
  const relative = (key: string) => text(error, key)?.replaceAll(`${root}/`, "");
  return {
    name: text(error, "name"),
    message: relative("message"),
    actual: relative("actual"),
    expected: relative("expected"),
    sql: text(error, "sql"),
    cause: hasCause ? readThrown(cause, root, stackOf, depth + 1) : undefined,
    stack: stackOf(error).filter(({ file }) => /^(src|test)\//.test(file)),
  };
}

export function field(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

export function text(value: unknown, key: string): string | undefined {
  const found = field(value, key);
  return typeof found === "string" ? found : undefined;
}
