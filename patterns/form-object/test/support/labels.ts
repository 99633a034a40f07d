import { vi } from "vitest";

export const jam = { name: "Jam", colour: "#aa0000", priceCents: 300 };

/** From before the designer: its name is too long for that screen, and it has no colour. */
export const old = { name: "Grandma's Seville marmalade", colour: null, priceCents: 300 };

export const typed = (fields) => new URLSearchParams(fields);

export const accepting = () => vi.fn(async () => ({ ok: true }));

export const taken = { ok: false, errors: { name: "Another label has that name." } };
