import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Dynamic Object",
  category: "idioms",
  order: 2,
  aliases: ["method-missing", "dynamic-finder"],
  smells: [
    "a family of methods differs only in the field that each one names",
    "every new field needs the same few methods written again",
  ],
  wishes: [
    "derive methods from their names, and keep them typed",
    "make several objects answer as one",
  ],
  related: ["proxy", "mixin", "query-object"],
  hints: [
    "Cover the body of `findByEmail` and read only its name. Is there anything in the body that the name did not tell you?",
    "Return a `Proxy`. Its `get` handler is given the name that the caller asked for, so it can cut the field out of the name and build the function then.",
    "Write `methodFor(name)`: match `/^(findBy|pluck)([A-Z].*)/`, and return a function or `undefined`. Use it in both `get` and `has`, for string names that the target lacks. Keep the case setting inside `openDirectory`. For the type, map over the row's keys with `as` and `Capitalize`.",
  ],
  traps: [
    {
      title: "`await` asks for `then`",
      problem:
        "An unknown name throws a helpful error. But `await` asks every object for `then`, so an async function that returns a directory now rejects.",
      caughtBy: "can be returned from an async function",
      edits: [
        {
          file: "directory.ts",
          find: "if (field === undefined) return undefined;",
          replace: "if (field === undefined) throw new TypeError(`No method ${name}.`);",
        },
      ],
    },
    {
      title: "`in` disagrees with access",
      problem:
        "The proxy handles `get` alone, so `findByDesk` works when called, and any code that checks for it first is told that it does not exist.",
      caughtBy: "tells `in` about every method that it answers to",
      edits: [
        {
          file: "with-fallback.ts",
          find: "    has: (_, name) => name in target || fallback(name) !== undefined,\n",
          replace: "",
        },
      ],
    },
    {
      title: "One object's setting changes them all",
      problem:
        "The setting lives in the module, beside the helpers, so when reception ignores case, payroll starts matching loosely too.",
      caughtBy: "leaves other directories exact when one ignores case",
      edits: [
        {
          file: "directory.ts",
          find: "  let normalise = (value: unknown) => value;\n",
          replace: "",
        },
        {
          file: "directory.ts",
          find: "type Finders<Row> = {",
          replace: "let normalise = (value: unknown) => value;\n\ntype Finders<Row> = {",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Why use a `Proxy`? `openDirectory` could loop over the first row's keys and define real methods.",
      answer:
        "The type promises a method for every field of `Row`, but types are gone at run time. An empty directory has no first row, and an optional field may be missing from it. If callers pass a list of fields or a schema, the loop works, and is the better choice.",
    },
    {
      question:
        "A JavaScript caller writes `staff.findByEmial(address)`. What happened before the refactoring, and what happens now?",
      answer:
        "Before, a `TypeError` on that line. Now it is a good finder for a field that nobody has, and quietly returns `undefined`. Only the type checker catches the typing mistake, so this design suits callers who run one.",
    },
  ],
} satisfies PatternLesson;
