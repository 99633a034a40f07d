import fc from "fast-check";
import { expect, test } from "vitest";
import {
  LoggingStore,
  StoreWrapper,
  TimingStore,
  ValidatingStore,
} from "../src/refactored/index.ts";
import { DraftStore, setUp } from "./support/fakes.ts";

const anyLayers = fc.array(
  fc.constantFrom(
    (inner) => new StoreWrapper(inner),
    (inner) => new ValidatingStore(inner),
    (inner) => new LoggingStore(inner, setUp().log),
    (inner) => new TimingStore(inner, setUp().timer),
  ),
);
const anyCalls = fc.array(
  fc.tuple(
    fc.constantFrom("save", "load", "remove"),
    fc.constantFrom("faq", "terms"),
    fc.string().map((text) => `#${text}`),
  ),
);

test("given valid documents, any stack of layers answers as the bare store does", async () => {
  await fc.assert(
    fc.asyncProperty(anyLayers, anyCalls, async (layers, calls) => {
      const bare = new DraftStore();
      const stack = layers.reduce((inner, wrap) => wrap(inner), new DraftStore());
      for (const [method, id, text] of calls) {
        expect(await stack[method](id, text)).toBe(await bare[method](id, text));
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
