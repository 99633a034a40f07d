// vitest describes a failed comparison from a clone of the value. A getter that reads a private
// field throws on that clone, and its error would be reported in place of the comparison.

const COMPARISONS = [
  "toMatchObject",
  "toEqual",
  "toStrictEqual",
  "toContainEqual",
  "toHaveProperty",
];
const DEPTH = 8;

/** Has each comparison on chai's `Assertion.prototype` report plain data when it fails. */
export function reportPlainValues(prototype: object): void {
  for (const name of COMPARISONS) {
    const compare: unknown = Reflect.get(prototype, name);
    if (typeof compare !== "function") continue;
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]): unknown {
      try {
        const result: unknown = Reflect.apply(compare, this, args);
        return result;
      } catch (error) {
        if (error instanceof Error && "actual" in error && "expected" in error) {
          error.actual = plain(error.actual, name === "toMatchObject" ? error.expected : undefined);
        }
        throw error;
      }
    });
  }
}

/** With the values of its getters, and with only those fields that `wanted` has, if it has any. */
function plain(value: unknown, wanted: unknown, depth = 0): unknown {
  if (typeof value !== "object" || value === null || depth > DEPTH) return value;
  const inner = (key: string | number) =>
    plain(read(value, key), isData(wanted) ? Reflect.get(wanted, key) : undefined, depth + 1);
  if (Array.isArray(value)) return value.map((_item, index) => inner(index));

  if (isData(wanted) && !Array.isArray(wanted)) {
    return Object.fromEntries(Object.keys(wanted).map((key) => [key, inner(key)]));
  }
  const getters = gettersOf(value);
  const isBuiltIn = Object.prototype.toString.call(value) !== "[object Object]";
  if (isBuiltIn || (getters.length === 0 && !isData(value))) return value;
  return Object.fromEntries([...Object.keys(value), ...getters].map((key) => [key, inner(key)]));
}

function isData(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false;
  return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}

function gettersOf(value: object): string[] {
  const parent = Reflect.getPrototypeOf(value);
  if (parent === null || parent === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(parent));
  return [...own.filter(([, it]) => "get" in it).map(([key]) => key), ...gettersOf(parent)];
}

function read(value: object, key: string | number): unknown {
  try {
    return Reflect.get(value, key);
  } catch (error) {
    return `threw ${String(error)}`;
  }
}
