import type { Call, Rule } from "@pattern-katas/lesson";

const row = () => ({ id: 7, name: "Jam", colour: null, priceCents: 300 });
const save = () => Promise.resolve({ ok: true });
const good = () => new URLSearchParams({ name: "Honey", colour: "#ffaa00" });

class CountedInput extends URLSearchParams {
  reads = 0;

  override get(name: string): string | null {
    this.reads += 1;
    return super.get(name);
  }
}

const submit: Call = {
  label: "`LabelForm.submit`",
  run: (code, { watch }) =>
    watch(new code.LabelForm({ name: (value: string) => ({ value }) })).submit(row(), good(), save),
};
const screen = (name: string, input: () => URLSearchParams, note = ""): Call => ({
  label: `\`${name}\`${note}`,
  run: (code) => code[name](new code.Label(7, row()), input(), save),
});
const refused = (name: string) =>
  screen(name, () => new URLSearchParams(), ", given empty fields,");
const designed = (name: string, colour: string, note: string) =>
  screen("submitDesign", () => new URLSearchParams({ name, colour }), `, given ${note},`);
const leavesInputToForm: Call = {
  label: "`submitDesign`",
  async run(code) {
    const keep = (value: string) => ({ value });
    const [toScreen, toForm] = [new CountedInput(good()), new CountedInput(good())];
    await code.submitDesign(new code.Label(7, row()), toScreen, save);
    await new code.LabelForm({ name: keep, colour: keep }).submit(row(), toForm, save);
    return toScreen.reads <= toForm.reads;
  },
};
const needsNoMethod: Call = {
  label: "The two screens",
  run: (code) =>
    Promise.all(
      ["submitRename", "submitDesign"].map(async (name) => code[name](row(), good(), save)),
    ).then(
      () => true,
      () => false,
    ),
};

export default [
  {
    name: "`submitRename` and `submitDesign` each use a `LabelForm`, for checking as well as saving.",
    why: "A screen with a path of its own would miss the next fix to `submit`.",
    evidence: [
      { call: screen("submitRename", good), runs: submit },
      { call: screen("submitDesign", good), runs: submit },
      { call: refused("submitRename"), runs: submit },
      { call: refused("submitDesign"), runs: submit },
      { call: designed("x".repeat(21), "#ffaa00", "a long name"), runs: submit },
      { call: designed("Honey", "gold", "a bad colour"), runs: submit },
      {
        holds: leavesInputToForm,
        otherwise:
          "`submitDesign` reads the input itself, though its form passes each field the text.",
      },
    ],
  },
  {
    name: "`Label` does none of a form's work, so both screens work on a plain row too.",
    why: "While the model knows the screens, each new screen is an edit to the model.",
    evidence: [
      {
        written: /Enter a name|Use at most|Enter a colour/,
        what: "a screen's rules",
        in: "Label",
        atMost: 0,
      },
      { written: /\bsave\(/, what: "a call to `save`", in: "Label", atMost: 0 },
      {
        holds: needsNoMethod,
        otherwise: "`submitRename` or `submitDesign` needs a method of `Label`.",
      },
    ],
  },
  {
    name: "`submit` has no rules of its own: each screen passes in its fields.",
    why: "The back office has other rules, and keeps them in its own code.",
    evidence: [
      {
        written: /Enter a name|Use at most|Enter a colour/,
        what: "a screen's rules",
        under: submit,
        atMost: 0,
      },
    ],
  },
] satisfies Rule[];
