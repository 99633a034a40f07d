import type { Charge } from "./gateway.ts";

export interface TillboxReply {
  readonly code: string;
  readonly ref: string;
  /** What was taken from the card, such as "19.99". It includes any card fee. */
  readonly amount: string;
}

export function toCharge({ code, ref, amount }: TillboxReply): Charge {
  if (code === "51") return { status: "no-funds" };
  if (code === "05") return { status: "declined" };
  if (code !== "00") throw new Error(`Tillbox failed with code ${code}.`);
  if (!/^\d+\.\d\d$/.test(amount)) {
    throw new Error(`Tillbox approved ${ref} for an unreadable amount: ${amount}`);
  }
  // Drop the point rather than multiply: 19.99 * 100 is 1998.9999999999998.
  return { status: "paid", reference: ref, chargedCents: Number(amount.replace(".", "")) };
}
