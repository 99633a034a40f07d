import { describe, expect, test } from "vitest";
import { accepting, jam, old, taken, typed } from "./support/labels.ts";
import { changedVersions } from "./versions.ts";

const priceCents = (text) =>
  /^\d+$/.test(text) ? { value: Number(text) } : { error: "Enter whole cents." };
const name = (text) => (text.startsWith("SKU-") ? { value: text } : { error: "Start with SKU-." });

describe.each(changedVersions)("%s: change request", (_version, { Label, LabelForm }) => {
  test("reprices an old label that the designer's rules would refuse", async () => {
    const label = new Label(7, old);
    const save = accepting();
    const form = new LabelForm({ priceCents });

    expect(await form.submit(label, typed({ priceCents: "450" }), save)).toEqual({ ok: true });
    expect(save.mock.calls).toEqual([[7, { priceCents: 450 }]]);
    expect(label).toMatchObject({ ...old, priceCents: 450 });
  });

  test("edits a plain row, which has no method to do the form's work", async () => {
    const row = { id: 7, ...old };
    await new LabelForm({ priceCents }).submit(row, typed({ priceCents: "450" }), accepting());

    expect(row).toEqual({ id: 7, ...old, priceCents: 450 });
  });

  test("reports the caller's own errors by field, and saves nothing", async () => {
    const label = new Label(7, jam);
    const save = accepting();
    const form = new LabelForm({ name, priceCents });

    expect(await form.submit(label, typed({ name: "Jam", priceCents: "4.5" }), save)).toEqual({
      ok: false,
      errors: { name: "Start with SKU-.", priceCents: "Enter whole cents." },
    });
    expect(save).not.toHaveBeenCalled();
    expect(label).toMatchObject(jam);
  });

  test("reads a field that was not sent as empty text, and accepts 0 and null as values", async () => {
    const label = new Label(7, jam);
    const form = new LabelForm({
      priceCents,
      colour: (text) => ({ value: text === "" ? null : text }),
    });
    await form.submit(label, typed({ priceCents: "0" }), accepting());

    expect(label).toMatchObject({ colour: null, priceCents: 0 });
  });

  test("assigns only the fields that the form lists", async () => {
    const label = new Label(7, jam);
    const input = typed({ priceCents: "450", name: "Honey", id: "8" });
    await new LabelForm({ priceCents }).submit(label, input, accepting());

    expect(label).toMatchObject({ id: 7, name: "Jam", priceCents: 450 });
  });

  test("fails when the fields are valid and the service refuses", async () => {
    const label = new Label(7, jam);
    const form = new LabelForm({ name });

    expect(await form.submit(label, typed({ name: "SKU-1" }), async () => taken)).toEqual(taken);
    expect(label).toMatchObject(jam);
  });

  test("carries nothing over from one submission to the next", async () => {
    const form = new LabelForm({ priceCents });
    const labels = [new Label(1, jam), new Label(2, jam), new Label(3, jam)];
    await Promise.all(
      ["free", "450", "600"].map((text, index) =>
        form.submit(labels[index], typed({ priceCents: text }), accepting()),
      ),
    );

    expect(labels.map((label) => label.priceCents)).toEqual([300, 450, 600]);
  });
});
