import { expectTypeOf } from "vitest";
import { Money } from "../src/refactored/index.ts";

const price = new Money(1050, "EUR");

// @ts-expect-error the amount is read-only
price.amount = 1;
// @ts-expect-error and so is everything inside the currency
price.currency.decimals = 0;
// @ts-expect-error a bare number has no currency
price.add(100);
// @ts-expect-error not a currency that the till knows
price.add(new Money(100, "EURO"));

// The private method keeps out an object that has all the public members but skipped the checks.
expectTypeOf<Pick<Money, keyof Money>>().not.toExtend<Money>();

// The compiler allows this, which is why valueOf throws.
expectTypeOf(price < new Money(900, "EUR")).toEqualTypeOf<boolean>();
