export type { Currency, CurrencyCode } from "./currency.ts";
export { Money } from "./money.ts";
export * from "./till.ts";
