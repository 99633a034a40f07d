import { type CardStore, spend } from "./spend.ts";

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
    if (balanceCents === null) return { status: 404, body: { error: "No card has that code." } };
    return { status: 200, body: { balanceCents } };
  } catch (error) {
    if (typeof error === "string") return { status: 422, body: { error } };
    reportError(error);
    return { status: 500, body: { error: "Gift cards are unavailable." } };
  }
}
