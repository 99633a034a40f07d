import type { Call, Rule } from "@pattern-katas/lesson";
import { outage, storeThatFailsOn } from "../../test/support/cards.ts";

/** The error that `spend` throws now, or returns after a later move. */
function errorOf(spend: () => { match?: (on: object) => unknown } | null): object {
  try {
    return new Object(
      spend()?.match?.({ success: () => ({}), failure: (error: unknown) => error }),
    );
  } catch (error) {
    return new Object(error);
  }
}

const has = (error: object, fields: object) =>
  error instanceof Error &&
  Object.entries(fields).every(([name, value]) => Reflect.get(error, name) === value);

const down: Call = {
  label: "`spend`",
  run: (code) =>
    has(
      errorOf(() => code.spend(storeThatFailsOn("set"), "GIFT", 1)),
      { kind: "store-down", cause: outage },
    ),
};

export default [
  {
    name: "A broken store is an error with a `kind` and a `cause`.",
    why: "A till should not have to know the errors of our database driver.",
    evidence: [
      {
        holds: down,
        otherwise:
          'A store that throws did not give an `Error` of the kind "store-down", with its `cause`.',
      },
    ],
  },
] satisfies Rule[];
