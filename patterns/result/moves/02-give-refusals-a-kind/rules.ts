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

const invalid: Call = {
  label: "`spend`",
  run: (code) =>
    has(
      errorOf(() => code.spend(cards(), "GIFT", -1)),
      { kind: "invalid-amount" },
    ),
};
const low: Call = {
  label: "`spend`",
  run: (code) =>
    has(
      errorOf(() => code.spend(cards(), "GIFT", 800)),
      { kind: "low-balance", balanceCents: 500 },
    ),
};

export default [
  {
    name: "Each refusal is an `Error` with a `kind`.",
    why: "A till that reads the message would break when someone rewords it.",
    evidence: [
      {
        holds: invalid,
        otherwise: '-1 cents did not give an `Error` of the kind "invalid-amount".',
      },
      {
        holds: low,
        otherwise:
          'Too large an amount did not give an `Error` of the kind "low-balance", with `balanceCents`.',
      },
    ],
  },
] satisfies Rule[];
