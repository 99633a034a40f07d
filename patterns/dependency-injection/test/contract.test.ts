import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CreditGateway, FileStock, OutboxNotifier } from "../src/refactored/index.ts";
import { dataDir } from "./support/data-dir.ts";
import { fakeGateway, fakeNotifier, fakeStock } from "./support/fakes.ts";

const stocks = Object.entries({
  real: (stock) => new FileStock(dataDir({ stock }).path("stock.json")),
  fake: fakeStock,
});

const gateways = Object.entries({
  real: (credit) => new CreditGateway(dataDir({ credit }).path("credit.json")),
  fake: fakeGateway,
});

const notifiers = Object.entries({
  real() {
    const files = dataDir();
    return { notifier: new OutboxNotifier(files.path("outbox.jsonl")), sent: files.outbox };
  },
  fake() {
    const notifier = fakeNotifier();
    return { notifier, sent: () => notifier.sent };
  },
});

describe.each(stocks)("%s stock: contract", (_kind, stockOf) => {
  test("takes none when it cannot take all, and can be emptied exactly", async () => {
    const stock = stockOf({ mug: 2 });

    expect(await stock.reserve("mug", 3)).toBe(false);
    expect(await stock.reserve("mug", 2)).toBe(true);
    expect(await stock.reserve("mug", 1)).toBe(false);
  });

  test.each(["pen", "constructor", "__proto__"])("has none of the unlisted %s", async (sku) => {
    expect(await stockOf({ mug: 2 }).reserve(sku, 1)).toBe(false);
  });

  test("gives the last item to only one of two orders that arrive together", async () => {
    const stock = stockOf({ mug: 1 });
    const answers = await Promise.all([stock.reserve("mug", 1), stock.reserve("mug", 1)]);

    expect(answers.filter(Boolean)).toHaveLength(1);
  });

  test("is as it began once every reservation is released", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: 5 }), async (asks) => {
        const stock = stockOf({ mug: 10 });
        const held = [];
        for (const quantity of asks) if (await stock.reserve("mug", quantity)) held.push(quantity);
        for (const quantity of held) await stock.release("mug", quantity);

        expect(await stock.reserve("mug", 11)).toBe(false);
        expect(await stock.reserve("mug", 10)).toBe(true);
      }),
      { seed: 1, numRuns: 10 },
    );
  });
});

describe.each(gateways)("%s gateway: contract", (_kind, gatewayOf) => {
  test("takes nothing when it declines, and lets credit be spent to the last cent", async () => {
    const gateway = gatewayOf({ ada: 500 });

    expect(await gateway.charge("ada", 501)).toBe(false);
    expect(await gateway.charge("ada", 500)).toBe(true);
    expect(await gateway.charge("ada", 1)).toBe(false);
  });

  test("declines a stranger, whatever credit others have", async () => {
    expect(await gatewayOf({ ada: 500 }).charge("eve", 1)).toBe(false);
  });
});

describe.each(notifiers)("%s notifier: contract", (_kind, create) => {
  test("keeps each message whole, in the order sent", async () => {
    const { notifier, sent } = create();
    await notifier.send("ada", 'Two\n"lines"');
    await notifier.send("bob", "One");

    expect(sent()).toEqual([
      { customer: "ada", text: 'Two\n"lines"' },
      { customer: "bob", text: "One" },
    ]);
  });
});
