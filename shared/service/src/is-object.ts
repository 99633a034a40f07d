export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
