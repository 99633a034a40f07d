import { expect, test } from "vitest";
import * as z from "zod";
import { labelForm } from "../src/idiomatic/index.ts";
import { accepting, jam, typed } from "./support/labels.ts";

test("keeps a field that the schema reads as undefined, and still clears one read as null", async () => {
  const submit = labelForm(
    z.object({
      name: z.string().transform((text) => text || undefined),
      colour: z.string().transform((text) => text || null),
    }),
  );
  const label = { id: 7, ...jam };
  const save = accepting();
  await submit(label, typed({}), save);

  expect(label).toEqual({ id: 7, name: "Jam", colour: null, priceCents: 300 });
  expect(save.mock.calls).toStrictEqual([[7, { colour: null }]]);
});
