import * as naive from "./naive/index.ts";
import { BucketStore, LoggingStore, StoreWrapper, ValidatingStore } from "./refactored/index.ts";
import type { Bucket, Log, Store } from "./refactored/index.ts";

const bucket: Bucket = {
  put: async (key, text) => console.log(`  bucket: ${key} holds "${text}"`),
  get: async () => undefined,
  delete: async () => {},
};
const log: Log = ({ id, outcome }) => console.log(`  log: ${id} ${outcome}`);

async function save(store: Store, text: string): Promise<void> {
  await store.save("faq", text).catch((error) => console.log(`  caller: ${String(error)}`));
}

console.log("The naive store refuses a blank document before the log can see it:");
await save(naive.createStore(bucket, { validate: true, log }), " ");

console.log("\nSupport puts the logging outside the validation:");
await save(new LoggingStore(new ValidatingStore(new BucketStore(bucket)), log), " ");

class TagStripper extends StoreWrapper {
  override save(id: string, text: string): Promise<void> {
    return super.save(id, text.replaceAll("[draft]", "").trim());
  }
}

console.log("\nImports adds a layer of its own, and validation sees what that leaves:");
const imports = new TagStripper(new ValidatingStore(new BucketStore(bucket)));
await save(imports, "[draft] Ask us anything");
await save(imports, "[draft]");
