import * as naive from "./naive/index.ts";
import { type Database, Model, type ModelClass } from "./refactored/index.ts";
import { Timestamped, Validated } from "./refactored/index.ts";

const db: Database = {
  now: () => new Date("2025-03-01T09:00:00Z"),
  write: (model) => console.log(`  wrote ${Object.keys(model).toSorted().join(", ")}`),
};

function trySaving(model: Model): void {
  try {
    model.save(db);
  } catch (error) {
    console.log(`  ${String(error)}`);
  }
}

console.log("A naive article comes with everything that was pasted into it:");
trySaving(new naive.Article("Hello"));

class PageView extends Timestamped(Model) {
  path = "/hello";
}
class Tag extends Validated(Model) {
  name = "news";
}

console.log("\nA page view picks timestamps, and a tag picks validation:");
trySaving(new PageView());
trySaving(new Tag());

// Written here, by a caller. The other layers have never heard of it.
function Audited<Base extends ModelClass>(base: Base) {
  return class extends base {
    override save(database: Database): void {
      console.log("  audit: save attempted");
      super.save(database);
    }
  };
}

for (const [order, Layers] of [
  ["Audited(Validated(Model))", Audited(Validated(Model))],
  ["Validated(Audited(Model))", Validated(Audited(Model))],
] as const) {
  Layers.validates("the site is read-only", () => false);
  console.log(`\nA refused save through ${order}:`);
  trySaving(new Layers());
}
