import { describe, expect, test } from "vitest";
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
