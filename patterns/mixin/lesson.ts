import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Mixin",
  category: "idioms",
  order: 1,
  aliases: ["trait", "subclass-factory"],
  smells: [
    "the same fields and methods are pasted into unrelated classes",
    "a base class carries features that half its subclasses switch off",
  ],
  wishes: ["let each class pick the features it needs", "inherit from more than one place"],
  related: ["decorator", "template-method", "form-object"],
  hints: [
    "`save` does three jobs in a row. If each job were a subclass of the next, which line would join them?",
    "`extends` takes any expression, and a function can return a class. Write each job as `class extends base` inside a function of `base`, and pass the work down with `super.save(db)`.",
    "`function Timestamped<Base extends new (...args: any[]) => Model>(base: Base) { return class extends base { … } }`. In the static `validates`, `this` is the declaring class: keep its rules in a `WeakMap` under it. `errors` gathers them from `this.constructor` and its ancestors.",
  ],
  traps: [
    {
      title: "Classes share one list of rules",
      problem:
        "A static array is inherited, not copied, so the rule that a review needs stars goes into its parent's list and every plain post is refused.",
      caughtBy: "adds a subclass's rules to its parent's, and leaves the parent alone",
      edits: [
        {
          file: "validated.ts",
          find: "    static validates<",
          replace: "    static rules: Rule[] = [];\n\n    static validates<",
        },
        {
          file: "validated.ts",
          find: "this: new (...args: never[]) => Self,",
          replace: "this: (new (...args: never[]) => Self) & { rules: Rule[] },",
        },
        {
          file: "validated.ts",
          find: "declared.set(this, [...(declared.get(this) ?? []), { message, holds }]);",
          replace: "this.rules.push({ message, holds });",
        },
        {
          file: "validated.ts",
          find: "rulesOf(this.constructor).filter(",
          replace: '(Reflect.get(this.constructor, "rules") as Rule[]).filter(',
        },
      ],
    },
    {
      title: "A layer forgets `super`",
      problem:
        "`Timestamped` keeps the pasted `db.write(this)`. Articles still work, because it is their innermost layer, but a model that puts it outside `Validated` saves invalid rows.",
      caughtBy: "still validates when Timestamped is the outer layer",
      edits: [{ file: "timestamped.ts", find: "super.save(db);", replace: "db.write(this);" }],
    },
  ],
  debrief: [
    {
      question:
        "You add a `Slugged` layer that makes a slug from the title, and a rule that the slug is not empty. Does `Slugged` go inside `Validated` or outside?",
      answer:
        "Outside: `Slugged(Validated(Model))`. The outer layer runs first, so the slug exists when the rule looks. The other order compiles too, and refuses every new model.",
    },
    {
      question:
        "Another team writes an `Importable` mixin with its own `errors(): string[]`, for rows it could not read. What happens to a model that takes both?",
      answer:
        "The outer `errors` replaces the inner one, and the type checker accepts it because the signatures agree. With `Importable` outside, `Validated` calls the wrong method and stops enforcing its rules. All layers share one set of names, so keep each layer's public members few.",
    },
  ],
} satisfies PatternLesson;
