import { GiftCardError, StoreDown, UnknownCard } from "./errors.ts";
import { type CardStore, spend } from "./spend.ts";

export * from "./errors.ts";
export { type CardStore, spend };

export interface Reply {
  readonly status: number;
  readonly body: { readonly balanceCents: number } | { readonly error: string };
}

export function postPayment(
  cards: CardStore,
  { code, cents }: { code: string; cents: number },
  reportError: (error: unknown) => void,
): Reply {
  try {
    const balanceCents = spend(cards, code, cents);
    return { status: 200, body: { balanceCents } };
  } catch (error) {
    if (error instanceof UnknownCard) return { status: 404, body: { error: error.message } };
    if (error instanceof GiftCardError && !(error instanceof StoreDown))
      return { status: 422, body: { error: error.message } };
    reportError(error);
    return { status: 500, body: { error: "Gift cards are unavailable." } };
  }
}
