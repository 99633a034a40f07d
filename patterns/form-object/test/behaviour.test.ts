import { describe, expect, test } from "vitest";
import { accepting, jam, old, taken, typed } from "./support/labels.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { Label, submitDesign, submitRename }) => {
  test("saves a design with its name trimmed and its colour in lower case", async () => {
    const label = new Label(7, jam);
    const save = accepting();
    const outcome = await submitDesign(label, typed({ name: " Honey ", colour: "#FFAA00" }), save);

    expect(outcome).toEqual({ ok: true });
    expect(save.mock.calls).toEqual([[7, { name: "Honey", colour: "#ffaa00" }]]);
    expect(label).toMatchObject({ name: "Honey", colour: "#ffaa00", priceCents: 300 });
  });

  test("fails with every field's error at once, and does not call the service", async () => {
    const save = accepting();

    expect(await submitDesign(new Label(7, jam), typed({}), save)).toEqual({
      ok: false,
      errors: { name: "Enter a name.", colour: "Enter a colour like #ff8800." },
    });
    expect(save).not.toHaveBeenCalled();
  });

  test("allows a design's name 20 characters and no more", async () => {
    const design = (name) =>
      submitDesign(new Label(7, jam), typed({ name, colour: "#ffaa00" }), accepting());

    expect((await design("x".repeat(20))).ok).toBe(true);
    expect((await design("x".repeat(21))).errors).toEqual({ name: "Use at most 20 characters." });
  });

  test("takes as a colour only # and six hex digits", async () => {
    for (const colour of ["red", "#fa0", "#ffaa0g", "#ffaa00;", "x#ffaa00"]) {
      const input = typed({ name: "Honey", colour });

      expect((await submitDesign(new Label(7, jam), input, accepting())).ok, colour).toBe(false);
    }
  });

  test("changes no field of the label when one field is invalid", async () => {
    const label = new Label(7, jam);
    await submitDesign(label, typed({ name: "Honey", colour: "gold" }), accepting());

    expect(label).toMatchObject(jam);
  });

  test("renames an old label without asking for a colour or a short name", async () => {
    const label = new Label(7, old);
    await submitRename(label, typed({ name: "Grandpa's Seville marmalade" }), accepting());

    expect(label).toMatchObject({ name: "Grandpa's Seville marmalade", colour: null });
  });

  test("refuses to rename a label to nothing but spaces", async () => {
    const { errors } = await submitRename(new Label(7, jam), typed({ name: "  " }), accepting());

    expect(errors).toEqual({ name: "Enter a name." });
  });

  test("ignores a price that a customer adds to the request", async () => {
    const label = new Label(7, jam);
    const save = accepting();
    await submitRename(label, typed({ name: "Honey", priceCents: "1" }), save);

    expect(save.mock.calls).toEqual([[7, { name: "Honey" }]]);
    expect(label.priceCents).toBe(300);
  });

  test("passes on the service's refusal, and leaves the label as it was", async () => {
    const label = new Label(7, jam);

    expect(await submitRename(label, typed({ name: "Honey" }), async () => taken)).toEqual(taken);
    expect(label).toMatchObject(jam);
  });

  test("leaves the label as it was when the service throws", async () => {
    const label = new Label(7, jam);
    const save = () => Promise.reject(new Error("disk full"));

    await expect(submitRename(label, typed({ name: "Honey" }), save)).rejects.toThrow("disk full");
    expect(label).toMatchObject(jam);
  });
});
