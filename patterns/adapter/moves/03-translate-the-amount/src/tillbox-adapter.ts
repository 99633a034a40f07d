import type { Charge } from "./gateway.ts";

export interface TillboxReply {
  readonly code: string;
  readonly ref: string;
  /** What was taken from the card, such as "19.99". It includes any card fee. */
  readonly amount: string;
}

export function toDecimal(cents: number): string {
  if (!Number.isSafeInteger(cents) || cents < 0) {
    throw new RangeError(`Tillbox cannot charge ${cents} cents. Give a whole number, 0 or more.`);
  }
  return `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, "0")}`;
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
