import * as naive from "./naive/index.ts";
import { Label, LabelForm, type Outcome, type Save } from "./refactored/index.ts";

const old = { name: "Grandma's Seville marmalade", colour: null, priceCents: 300 };
const save: Save = () => Promise.resolve({ ok: true });

function show(how: string, outcome: Outcome, { priceCents }: { priceCents: number }): void {
  const verdict = outcome.ok ? "saved" : Object.values(outcome.errors).join(" ");
  console.log(`  ${how}: ${verdict} (price is ${priceCents})`);
}

console.log("An admin sets an old label's price to 450. Neither value of the flag will do:");
for (const designer of [true, false]) {
  const label = new naive.Label(7, old);
  const input = new URLSearchParams({ name: old.name, priceCents: "450" });
  show(`designer ${designer}`, await label.update(input, designer, save), label);
}

// Written here, by the back office. The label has never heard of it.
const adminForm = new LabelForm({
  priceCents: (text) =>
    /^\d{1,7}$/.test(text) ? { value: Number(text) } : { error: "Enter whole cents." },
});

console.log("\nWith a form of their own:");
const label = new Label(7, old);
for (const query of ["priceCents=4.5", "priceCents=450"]) {
  show(query, await adminForm.submit(label, new URLSearchParams(query), save), label);
}
