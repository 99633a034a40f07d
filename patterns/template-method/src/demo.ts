import { Importer, type Row, type Warehouse } from "./refactored/index.ts";

const say = (line: string) => console.log(`  ${line}`);

const warehouse: Warehouse = {
  save: async (levels) => say(`save ${levels.map((l) => `${l.quantity} of ${l.sku}`).join(", ")}`),
};

// Written here, by a caller. It has no try, no validation and no call to the warehouse.
class QueueImporter extends Importer<readonly Row[]> {
  readonly #batch: readonly Row[];

  constructor(batch: readonly Row[]) {
    super(warehouse);
    this.#batch = batch;
  }

  protected override async open() {
    say("connect");
    return this.#batch;
  }

  protected override async parse(batch: readonly Row[]) {
    return batch;
  }

  protected override async afterSave() {
    say("acknowledge");
  }

  protected override async close() {
    say("disconnect");
  }
}

const mugs = { sku: "MUG-1", quantity: 4 };

console.log("A third source, a queue, with a good batch:");
await new QueueImporter([mugs, { sku: "PEN-2", quantity: 30 }]).run();

console.log("\nA bad batch is neither saved nor acknowledged, and the connection still closes:");
await new QueueImporter([mugs, { sku: "PEN-2", quantity: -1 }])
  .run()
  .catch((error: unknown) => say(String(error)));
