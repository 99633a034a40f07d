import type { Call, Rule } from "@pattern-katas/lesson";

const cards = () => new Map([["GIFT", 500]]);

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
      errorOf(() => code.spend(cards(), "GFIT", 1)),
      { kind: "unknown-card" },
    ),
};

export default [
  {
    name: "An unknown card is an error with a `kind` too.",
    why: "`null` does not say what went wrong.",
    evidence: [
      {
        holds: unknown,
        otherwise: 'An unknown card did not give an `Error` of the kind "unknown-card".',
      },
    ],
  },
] satisfies Rule[];
