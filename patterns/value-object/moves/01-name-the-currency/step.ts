import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Give a currency its decimals",
  reason: "All that the till knows about a currency is one value, which comes from one place.",
  refactoring: "Replace Primitive with Object",
  hints: [
    "What does `format` need to know about a currency, besides its code?",
    "Keep the `DECIMALS` table, and let only one function read it.",
    "`currencyOf(code: CurrencyCode): Currency` returns `{ code, decimals: DECIMALS[code] }`.",
  ],
} satisfies Move;
