import { expect, test } from "vitest";
import * as errors from "../src/refactored/errors.ts";

test.each(["InvalidAmount", "UnknownCard", "LowBalance", "StoreDown"])(
  "%s is a GiftCardError, and a log shows it under its own name",
  (name) => {
    const error = new { ...errors }[name](0);

    expect(error).toBeInstanceOf(errors.GiftCardError);
    expect(String(error)).toBe(`${name}: ${error.message}`);
  },
);
