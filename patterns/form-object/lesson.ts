import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Form Object",
  category: "application",
  order: 3,
  aliases: ["form-model"],
  smells: [
    "a model's validation asks which screen it was called from",
    "a new rule makes old records impossible to save",
  ],
  wishes: ["give each screen its own fields and rules for the same model"],
  related: ["presenter", "service-object", "value-object", "ledger-service"],
  hints: [
    "Go through `update` and mark each line: is it about one field on one screen, or would every screen need it?",
    "Turn each field's tidying and checking into a function of its text. What is left of `update` is a loop over such functions and a call to `save`, and it need not live on `Label`.",
    '`LabelForm` keeps only its `fields`. `submit` makes fresh `changes` and `errors`, and fills them from `read(input.get(name) ?? "")` for each entry. Return the errors if there are any; else await `save`, and `Object.assign` only if it says `ok`. The two old screens become two instances.',
  ],
  traps: [
    {
      title: "The form writes as it reads",
      problem:
        "Each good field is assigned to the label at once. The colour is then refused, but the label already has its new name, and the next code to save it stores half a form.",
      caughtBy: "changes no field of the label when one field is invalid",
      edits: [
        {
          file: "label-form.ts",
          find: "else changes[name] = field.value;",
          replace: "else Object.assign(label, { [name]: (changes[name] = field.value) });",
        },
      ],
    },
    {
      title: "The changes start as a copy of the input",
      problem:
        "Listed fields are checked and the rest are saved unchecked, so a customer who adds `priceCents=1` to a rename sets their own price.",
      caughtBy: "ignores a price that a customer adds to the request",
      edits: [
        {
          file: "label-form.ts",
          find: "Record<string, unknown> = {};",
          replace: "Record<string, unknown> = Object.fromEntries(input);",
        },
      ],
    },
    {
      title: "Success means that the service did not complain",
      problem:
        "The outcome starts as `ok`, and only the service can change it. An invalid form skips the service, so the screen says “Saved” and nothing was.",
      caughtBy: "fails with every field's error at once, and does not call the service",
      edits: [
        {
          file: "label-form.ts",
          find: `    if (Object.keys(errors).length > 0) return { ok: false, errors };

    const outcome = await inTurn(label, () => save(label.id, changes));
    if (outcome.ok) Object.assign(label, changes);`,
          replace: `    let outcome: Outcome = { ok: true };
    if (Object.keys(errors).length === 0) {
      outcome = await inTurn(label, () => save(label.id, changes));
      if (outcome.ok) Object.assign(label, changes);
    }`,
        },
      ],
    },
  ],
  debrief: [
    {
      question: "`Label` now checks nothing. Which rule would you put back on it?",
      answer:
        "One that holds for every label ever stored, whoever writes it: a price is never negative. Put that in the model and in a database constraint, since an import script passes through no form. “At most 20 characters” is not true of labels already on sale, so it stays with the screen.",
    },
    {
      question: "Why does “that name is taken” come from the service, and not from a field?",
      answer:
        "The text alone cannot tell you, and a look-up before saving can be out of date by the time of the write. The unique index decides. The service reports that in the form's shape, so the screen shows it beside the name like any other error.",
    },
  ],
} satisfies PatternLesson;
