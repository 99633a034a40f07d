import { failure, type Result, success } from "./result.ts";

export { failure, type Result, success };

/** Plain `void` would let in an async method, whose failure would come after we had answered. */
type NotAPromise = void | null | boolean | number | string | (object & { then?: never });

/** Balances in cents, by card code. Either method throws when the storage is down. */
export interface CardStore {
  get(code: string): number | undefined;
  set(code: string, cents: number): NotAPromise;
}

export interface Reply {
  readonly status: number;
  readonly body: { readonly balanceCents: number } | { readonly error: string };
}

type Detail =
  | { kind: "invalid-amount" | "unknown-card" }
  | { kind: "low-balance"; balanceCents: number }
  | { kind: "store-down"; cause: unknown };

export type Refusal = Error & Detail;

const STATUS = {
  "invalid-amount": 422,
  "unknown-card": 404,
  "low-balance": 422,
  "store-down": 500,
};

function refuse(message: string, detail: Detail): Result<never, Refusal> {
  return failure(Object.assign(new Error(message), detail));
}

function withStore<T>(use: () => T): Result<T, Refusal> {
  try {
    return success(use());
  } catch (cause) {
    return refuse("Gift cards are unavailable.", { kind: "store-down", cause });
  }
}

export function spend(cards: CardStore, code: string, cents: number): Result<number, Refusal> {
  if (!Number.isSafeInteger(cents) || cents <= 0) {
    return refuse("Enter a positive whole number of cents.", { kind: "invalid-amount" });
  }
  return withStore(() => cards.get(code)).andThen((balanceCents) => {
    if (balanceCents === undefined)
      return refuse("No card has that code.", { kind: "unknown-card" });
    if (balanceCents < cents) {
      const message = `Only ${balanceCents} cents are left on this card.`;
      return refuse(message, { kind: "low-balance", balanceCents });
    }
    const left = balanceCents - cents;
    return withStore(() => cards.set(code, left)).andThen(() => success(left));
  });
}

export function postPayment(
  cards: CardStore,
  { code, cents }: { code: string; cents: number },
  reportError: (error: unknown) => void,
): Reply {
  return spend(cards, code, cents).match({
    success: (balanceCents) => ({ status: 200, body: { balanceCents } }),
    failure: (refusal) => {
      if (refusal.kind === "store-down") reportError(refusal.cause);
      return { status: STATUS[refusal.kind], body: { error: refusal.message } };
    },
  });
}
