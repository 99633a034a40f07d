import { describe, expect, test } from "vitest";
import { fakeGateway, fakeNotifier, fakeStock } from "./support/fakes.ts";
import { changedVersions } from "./versions.ts";

const order = { customer: "ada", sku: "mug", quantity: 2, cents: 1800 };

const fakes = () => ({
  stock: fakeStock({ mug: 5 }),
  gateway: fakeGateway({ ada: 5000 }),
  notifier: fakeNotifier(),
});

describe.each(changedVersions)("%s: change request", (_version, { OrderProcessor }) => {
  test("places an order with the stock, gateway and notifier that it was given", async () => {
    const { stock, gateway, notifier } = fakes();
    const processor = new OrderProcessor({ stock, gateway, notifier });

    expect(await processor.process(order)).toEqual({ status: "placed" });
    expect(stock.counts.left("mug")).toBe(3);
    expect(gateway.credit.left("ada")).toBe(3200);
    expect(notifier.sent.map(({ customer }) => customer)).toEqual(["ada"]);
  });

  test("releases to the given stock when the given gateway declines", async () => {
    const given = { ...fakes(), gateway: fakeGateway({ ada: 1799 }) };

    expect(await new OrderProcessor(given).process(order)).toEqual({ status: "declined" });
    expect(given.stock.counts.left("mug")).toBe(5);
    expect(given.notifier.sent).toEqual([]);
  });

  test("releases to the given stock when the given gateway rejects", async () => {
    const outage = new Error("The card reader is off.");
    const given = { ...fakes(), gateway: { charge: () => Promise.reject(outage) } };

    await expect(new OrderProcessor(given).process(order)).rejects.toThrow(outage);
    expect(given.stock.counts.left("mug")).toBe(5);
  });

  test("keeps each processor to its own collaborators", async () => {
    const [first, second] = [fakes(), fakes()];
    const processors = [new OrderProcessor(first), new OrderProcessor(second)];
    await processors[0].process(order);

    expect([first, second].map(({ stock }) => stock.counts.left("mug"))).toEqual([3, 5]);
    expect([first, second].map(({ gateway }) => gateway.credit.left("ada"))).toEqual([3200, 5000]);
    expect([first, second].map(({ notifier }) => notifier.sent.length)).toEqual([1, 0]);
  });

  test("refuses to be built with a collaborator missing, and names it", () => {
    const { stock, gateway, notifier } = fakes();

    expect(() => new OrderProcessor({ gateway, notifier })).toThrow(/stock/i);
    expect(() => new OrderProcessor({ stock, notifier })).toThrow(/gateway/i);
    expect(() => new OrderProcessor({ stock, gateway })).toThrow(/notifier/i);
  });

  test("no longer builds its own collaborators from a folder", () => {
    expect(() => new OrderProcessor("data")).toThrow(Error);
  });
});
