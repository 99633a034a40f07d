export type { Currency, CurrencyCode } from "./currency.ts";
export { Money } from "./money.ts";
export { covers, type Line, printTotal } from "./till.ts";
