import { describe, expect, test } from "vitest";
import { LabelForm } from "../src/refactored/index.ts";
import { accepting, jam, typed } from "./support/labels.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: ordinary text", (_version, code) => {
  async function design(fields) {
    const label = new code.Label(7, jam);
    const { errors } = await code.submitDesign(label, typed({ ...jam, ...fields }), accepting());
    return { label, errors };
  }

  test("saves a name with emoji as it was typed", async () => {
    const name = "Strawberry jam 🍓🍓🍓";

    expect((await design({ name })).label.name).toBe(name);
  });

  test.each(["🍓", "👩‍🍳", "e\u0301"])("counts %s as one character", async (one) => {
    expect((await design({ name: one.repeat(20) })).errors).toBeUndefined();
    expect((await design({ name: one.repeat(21) })).errors).toEqual({
      name: "Use at most 20 characters.",
    });
  });

  test("takes a colour that was pasted with a space", async () => {
    expect((await design({ colour: "#ff8800 " })).label.colour).toBe("#ff8800");
  });

  test.each(["\u200B", "\u2060 \u00AD", "\0"])("refuses the invisible name %j", async (name) => {
    expect((await design({ name })).errors).toEqual({ name: "Enter a name." });
  });
});

test("a field that is switched off with undefined cannot be changed", async () => {
  const row = { id: 7, ...jam };
  const form = new LabelForm({ name: (value) => ({ value }), priceCents: undefined });
  await form.submit(row, typed({ name: "Honey", priceCents: "1" }), accepting());

  expect(row).toEqual({ id: 7, ...jam, name: "Honey" });
});
