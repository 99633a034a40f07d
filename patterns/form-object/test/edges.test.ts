import { describe, expect, test } from "vitest";
import { LabelForm } from "../src/refactored/index.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: edges", (_version, { Label, submitRename }) => {
  const jam = () => new Label(1, { name: "Jam", colour: null, priceCents: 100 });
  const rename = (label, name, save) => submitRename(label, new URLSearchParams({ name }), save);

  test("a label ends as it was stored last, though the first save is slow to answer", async () => {
    const [label, stored] = [jam(), []];
    async function save(_id, { name }) {
      stored.push(name);
      if (name === "Plum") await new Promise((resolve) => setTimeout(resolve));
      return { ok: true };
    }
    await Promise.all([rename(label, "Plum", save), rename(label, "Fig", save)]);

    expect([stored, label.name]).toEqual([["Plum", "Fig"], "Fig"]);
  });

  test("a save that throws does not stop the one that waits behind it", async () => {
    const label = jam();
    const first = rename(label, "Plum", () => Promise.reject(new Error("offline")));
    const second = rename(label, "Fig", async () => ({ ok: true }));

    await expect(first).rejects.toThrow("offline");
    expect([await second, label.name]).toEqual([{ ok: true }, "Fig"]);
  });
});

test("accepts a field's value when its answer also has an error of undefined", async () => {
  const form = new LabelForm({ priceCents: (text) => ({ value: Number(text), error: undefined }) });
  const label = { id: 1, name: "Jam", colour: null, priceCents: 100 };
  const input = new URLSearchParams({ priceCents: "450" });
  const outcome = await form.submit(label, input, async () => ({ ok: true }));

  expect([outcome, label.priceCents]).toEqual([{ ok: true }, 450]);
});
