export type ReportedError = ReturnType<typeof readError>;

/**
 * Code can throw anything, so no field of a reported error is taken on trust. A schema would say
 * this more briefly, but loading zod in the host would slow every cold check.
 */
export function readError(error: unknown) {
  const stacks = field(error, "stacks");
  return {
    name: text(error, "name"),
    message: text(error, "message"),
    actual: text(error, "actual"),
    expected: text(error, "expected"),
    stacks: (Array.isArray(stacks) ? stacks : []).flatMap((frame) => {
      const [file, line] = [text(frame, "file"), field(frame, "line")];
      return file !== undefined && typeof line === "number" ? [{ file, line }] : [];
    }),
  };
}

function field(value: unknown, key: string): unknown {
  return typeof value === "object" && value !== null ? Reflect.get(value, key) : undefined;
}

function text(value: unknown, key: string): string | undefined {
  const found = field(value, key);
  return typeof found === "string" ? found : undefined;
}
