import { describe, expect, test } from "vitest";
import { FakeTillbox } from "./support/vendors.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: called without a checkout", (_version, { TillboxAdapter }) => {
  test.each([-150, 19.99, Number.NaN])("sends Tillbox nothing for %s cents", async (cents) => {
    const tillbox = new FakeTillbox();

    await expect(new TillboxAdapter(tillbox).charge("tok_ada", cents)).rejects.toThrow(
      `cannot charge ${cents} cents`,
    );
    expect(tillbox.sales).toEqual([]);
  });

  test("sends 0 cents as 0.00", async () => {
    const tillbox = new FakeTillbox();
    await new TillboxAdapter(tillbox).charge("tok_ada", 0);

    expect(tillbox.sales).toEqual([{ amount: "0.00", card: "tok_ada" }]);
  });
});
