export type { Currency, CurrencyCode } from "./currency.ts";
export * from "./till.ts";
