import { InvalidAmount, LowBalance, StoreDown, UnknownCard } from "./errors.ts";
import { type Reply, replyToFailure } from "./http.ts";
import { type CardStore, spend } from "./spend.ts";

export * from "./errors.ts";
export { type CardStore, type Reply, spend };

export function postPayment(
  cards: CardStore,
  { code, cents }: { code: string; cents: number },
  reportError: (error: unknown) => void,
): Reply {
  try {
    const balanceCents = spend(cards, code, cents);
    return { status: 200, body: { balanceCents } };
  } catch (error) {
    // `catch` has no type, so the list of errors has to be repeated here.
    if (
      error instanceof InvalidAmount ||
      error instanceof UnknownCard ||
      error instanceof LowBalance ||
      error instanceof StoreDown
    )
      return replyToFailure(error, reportError);
    throw error;
  }
}
