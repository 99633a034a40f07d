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

/** Returns the new balance, or null if there is no such card. Throws a string to refuse. */
export function spend(cards: CardStore, code: string, cents: number): number | null {
  if (!Number.isSafeInteger(cents) || cents <= 0) throw "Enter a positive whole number of cents.";
  const balance = cards.get(code);
  if (balance === undefined) return null;
  if (balance < cents) throw `Only ${balance} cents are left on this card.`;
  cards.set(code, balance - cents);
  return balance - cents;
}

export function postPayment(
  cards: CardStore,
  { code, cents }: { code: string; cents: number },
  reportError: (error: unknown) => void,
): Reply {
  try {
    const balanceCents = spend(cards, code, cents);
    if (balanceCents === null) return { status: 404, body: { error: "No card has that code." } };
    return { status: 200, body: { balanceCents } };
  } catch (error) {
    if (typeof error === "string") return { status: 422, body: { error } };
    reportError(error);
    return { status: 500, body: { error: "Gift cards are unavailable." } };
  }
}
