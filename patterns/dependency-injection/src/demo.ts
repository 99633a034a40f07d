import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as naive from "./naive/index.ts";
import { OrderProcessor } from "./refactored/index.ts";

const dir = mkdtempSync(join(tmpdir(), "shop-"));
const order = { customer: "ada", sku: "mug", quantity: 2, cents: 1800 };

function showFiles(): void {
  const read = (name: string) => readFileSync(join(dir, name), "utf8");
  console.log(`  on disk: ${read("stock.json")} ${read("credit.json")}`);
}

try {
  writeFileSync(join(dir, "stock.json"), '{"mug":5}');
  writeFileSync(join(dir, "credit.json"), '{"ada":5000}');
  console.log("The shop opens.");
  showFiles();

  console.log("\nA trainee tries an order on the naive processor, and Ada pays for it:");
  console.log(`  ${(await naive.createShop(dir).process(order)).status}`);
  showFiles();

  console.log("\nThe refactored one is given a training till's collaborators:");
  const say = async (text: string) => console.log(`  ${text}`);
  const training = new OrderProcessor({
    stock: { reserve: async () => true, release: async () => {} },
    gateway: { charge: (who, cents) => say(`would charge ${who} ${cents}`).then(() => true) },
    notifier: { send: (who, text) => say(`would tell ${who} "${text}"`) },
  });
  console.log(`  ${(await training.process(order)).status}`);
  showFiles();
} finally {
  rmSync(dir, { recursive: true });
}
