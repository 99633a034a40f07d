import fc from "fast-check";
import { expect, test } from "vitest";
import { TillboxAdapter } from "../src/refactored/index.ts";
import { FakeTillbox } from "./support/vendors.ts";

test("any number of cents survives the trip to a decimal and back", async () => {
  const anyCents = fc.oneof(fc.integer({ min: 1, max: 10_000 }), fc.maxSafeNat());
  await fc.assert(
    fc.asyncProperty(anyCents, async (cents) => {
      const charge = await new TillboxAdapter(new FakeTillbox()).charge("tok_ada", cents);
      expect(charge).toMatchObject({ chargedCents: cents });
    }),
    { seed: 1, numRuns: 200 },
  );
});
