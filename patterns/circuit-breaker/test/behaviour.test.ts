import { describe, expect, test } from "vitest";
import { outage, parcel, setUpShipping } from "./support/shipping.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { createShipping, ParcelRefusedError }) => {
  test("asks a healthy carrier once, and returns its price at once", async () => {
    const { quote, calls } = setUpShipping(createShipping, 495);

    expect(await quote()).toEqual({ cents: 495 });
    expect(calls).toMatchObject([{ parcel }]);
  });

  test("gets a price from a carrier that fails twice and then answers", async () => {
    const { quote } = setUpShipping(createShipping, outage, outage, 495);

    expect(await quote(1000)).toEqual({ cents: 495 });
  });

  test("gives up after three attempts, with the last error", async () => {
    const last = new Error("connection reset");
    const { quote, calls } = setUpShipping(createShipping, outage, outage, last);

    expect((await quote(10_000)).error).toBe(last);
    expect(calls).toHaveLength(3);
  });

  test("does not ask again about a parcel that the carrier has refused", async () => {
    const refusal = new ParcelRefusedError("too heavy");
    const { quote, calls } = setUpShipping(createShipping, refusal);

    expect((await quote(1000)).error).toBe(refusal);
    expect(calls).toHaveLength(1);
  });
});
