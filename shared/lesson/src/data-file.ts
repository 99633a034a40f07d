import { compileFunction } from "node:vm";
import { transform } from "sucrase";
import type * as z from "zod";
import { LessonError } from "./error.ts";
import { readText } from "./files.ts";

/**
 * Reads the default export of a `lesson.ts` or `step.ts`. These are data, so stripping their types
 * is enough: no module loader starts, and no cache can hold an older copy.
 */
export function readDataFile<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  onImport: (name: string) => unknown = refuseImport,
): z.output<Schema> {
  const source = readText(path);
  const exports: { default?: unknown } = {};
  try {
    const { code } = transform(source, { transforms: ["typescript", "imports"] });
    const evaluate = compileFunction(code, ["exports", "require"], { filename: path });
    Reflect.apply(evaluate, undefined, [exports, onImport]);
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new LessonError(`${path} cannot be read: ${reason}`, { cause: error });
  }

  const parsed = schema.safeParse(exports.default);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    (issue) => `${issue.path.join(".") || "the default export"}: ${issue.message}`,
  );
  throw new LessonError(`${path}: ${faults.join("; ")}`);
}

function refuseImport(name: string): never {
  throw new Error(`it imports a value from "${name}". Use only \`import type\` here.`);
}
