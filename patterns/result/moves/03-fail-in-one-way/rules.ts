import type { Call, Rule } from "@pattern-katas/lesson";
import { oneCard, outage, storeThatFailsOn } from "../../test/support/cards.ts";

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

const unknown: Call = {
  label: "`spend`",
  run: (code) =>
    has(
      errorOf(() => code.spend(oneCard(), "GFIT", 1)),
      { kind: "unknown-card" },
    ),
};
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
    name: "An unknown card and a broken store are errors with a `kind` too.",
    why: "Otherwise every caller needs a null check and a `catch` as well.",
    evidence: [
      {
        holds: unknown,
        otherwise: 'An unknown card did not give an `Error` of the kind "unknown-card".',
      },
      {
        holds: down,
        otherwise:
          'A store that throws did not give an `Error` of the kind "store-down", with its `cause`.',
      },
    ],
  },
] satisfies Rule[];
