import type { Call, Rule } from "@pattern-katas/lesson";

const renamesRow: Call = {
  label: "`submitRename`",
  async run(code) {
    const row = { id: 7, name: "Jam", colour: null, priceCents: 300 };
    const input = new URLSearchParams({ name: "Honey" });
    try {
      await code.submitRename(row, input, () => Promise.resolve({ ok: true }));
    } catch {
      return false;
    }
    return row.name === "Honey";
  },
};

export default [
  {
    name: "`submitRename` works on a plain row.",
    why: "A screen needs its form, and only data from the model.",
    evidence: [{ holds: renamesRow, otherwise: "`submitRename` still needs a method of `Label`." }],
  },
] satisfies Rule[];
