import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A second `spend` for the tills, while the shop keeps the old one",
    refusedBy: "`postPayment` gets its answer from the result that `spend` returns.",
    edits: [
      {
        file: "index.ts",
        find: `/** Returns the new balance, or null if there is no such card. Throws a string to refuse. */
export function spend(cards: CardStore, code: string, cents: number): number | null {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw "Enter a positive whole number of cents.";
`,
        replace: `/** Returns the new balance, or null if there is no such card. Throws a string to refuse. */
function oldSpend(cards: CardStore, code: string, cents: number): number | null {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw "Enter a positive whole number of cents.";
`,
      },
      {
        file: "index.ts",
        find: `  try {
    const balanceCents = spend(cards, code, cents);
    if (balanceCents === null) return { status: 404, body: { error: "No card has that code." } };
`,
        replace: `  try {
    const balanceCents = oldSpend(cards, code, cents);
    if (balanceCents === null) return { status: 404, body: { error: "No card has that code." } };
`,
      },
      {
        file: "index.ts",
        append: `
export interface Result<T, E> {
  match<A, B>(cases: { success: (value: T) => A; failure: (error: E) => B }): A | B;
  andThen<U, F>(step: (value: T) => Result<U, F>): Result<U, E | F>;
}

export function success<T>(value: T): Result<T, never> {
  return { match: (cases) => cases.success(value), andThen: (step) => step(value) };
}

export function failure<E>(error: E): Result<never, E> {
  return { match: (cases) => cases.failure(error), andThen: () => failure(error) };
}

const refuse = (kind: string, more = {}) => failure(Object.assign(new Error(kind), { kind }, more));

export function spend(cards: CardStore, code: string, cents: number): Result<number, Error> {
  if (!Number.isSafeInteger(cents) || cents <= 0) return refuse("invalid-amount");
  try {
    const balanceCents = cards.get(code);
    if (balanceCents === undefined) return refuse("unknown-card");
    if (balanceCents < cents) return refuse("low-balance", { balanceCents });
    cards.set(code, balanceCents - cents);
    return success(balanceCents - cents);
  } catch (cause) {
    return refuse("store-down", { cause });
  }
}
`,
      },
    ],
  },
  {
    title: "The new `spend` catches what the old one throws",
    refusedBy: "`spend` returns a refusal, and does not throw it and catch it again.",
    edits: [
      {
        file: "index.ts",
        find: `/** Returns the new balance, or null if there is no such card. Throws a string to refuse. */
export function spend(cards: CardStore, code: string, cents: number): number | null {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw "Enter a positive whole number of cents.";
`,
        replace: `/** Returns the new balance, or null if there is no such card. Throws a string to refuse. */
function oldSpend(cards: CardStore, code: string, cents: number): number | null {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw "Enter a positive whole number of cents.";
`,
      },
      {
        file: "index.ts",
        find: `): Reply {
  try {
    const balanceCents = spend(cards, code, cents);
    if (balanceCents === null) return { status: 404, body: { error: "No card has that code." } };
    return { status: 200, body: { balanceCents } };
  } catch (error) {
    if (typeof error === "string") return { status: 422, body: { error } };
    reportError(error);
    return { status: 500, body: { error: "Gift cards are unavailable." } };
  }
`,
        replace: `): Reply {
  return spend(cards, code, cents).match({
    success: (balanceCents) => ({ status: 200, body: { balanceCents } }),
    failure: ({ kind, message, cause }) => {
      if (kind === "store-down") reportError(cause);
      const status = kind === "store-down" ? 500 : kind === "unknown-card" ? 404 : 422;
      return { status, body: { error: message } };
    },
  });
}

export interface Result<T, E> {
  match<A, B>(cases: { success: (value: T) => A; failure: (error: E) => B }): A | B;
  andThen<U, F>(step: (value: T) => Result<U, F>): Result<U, E | F>;
}

export function success<T>(value: T): Result<T, never> {
  return { match: (cases) => cases.success(value), andThen: (step) => step(value) };
}

export function failure<E>(error: E): Result<never, E> {
  return { match: (cases) => cases.failure(error), andThen: () => failure(error) };
}

const refuse = (kind: string, message: string, more = {}) =>
  failure(Object.assign(new Error(message), { kind }, more));

export function spend(
  cards: CardStore,
  code: string,
  cents: number,
): Result<number, Error & { kind: string }> {
  try {
    const left = oldSpend(cards, code, cents);
    return left === null ? refuse("unknown-card", "No card has that code.") : success(left);
  } catch (cause) {
    if (typeof cause !== "string")
      return refuse("store-down", "Gift cards are unavailable.", { cause });
    if (cause.startsWith("Enter")) return refuse("invalid-amount", cause);
    return refuse("low-balance", cause, { balanceCents: cards.get(code) });
  }
`,
      },
    ],
  },
  {
    title: "`postPayment` throws the failure into its old `catch`",
    refusedBy: "`postPayment` gets its answer from the result that `spend` returns.",
    from: "solution",
    edits: [
      {
        file: "http.ts",
        find: `  return spend(cards, code, cents).match({
    success: (balanceCents) => ({ status: 200, body: { balanceCents } }),
    failure: (error) => replyToFailure(error, reportError),
  });`,
        replace: `  try {
    return spend(cards, code, cents).match({
      success: (balanceCents) => ({ status: 200, body: { balanceCents } }),
      failure: (error) => {
        throw error;
      },
    });
  } catch (error) {
    return replyToFailure(error as SpendError, reportError);
  }`,
      },
    ],
  },
  {
    title: "`success` takes `unknown`, and returns a result of `any`",
    refusedBy:
      "`success` and `failure` keep the type of what they are given, and do not take `any`.",
    from: "solution",
    edits: [
      {
        file: "result.ts",
        find: `success<T>(value: T): Result<T, never> {
  return new Result<T, never>(`,
        replace: `success(value: unknown): Result<any, never> {
  return new Result<unknown, never>(`,
      },
    ],
  },
  {
    title: "`failure` takes `unknown`, and returns a result of `any`",
    refusedBy:
      "`success` and `failure` keep the type of what they are given, and do not take `any`.",
    from: "solution",
    edits: [
      {
        file: "result.ts",
        find: `failure<E>(error: E): Result<never, E> {
  return new Result<never, E>(`,
        replace: `failure(error: unknown): Result<never, any> {
  return new Result<never, unknown>(`,
      },
    ],
  },
] satisfies Shortcut[];
