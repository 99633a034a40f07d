import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Presenter",
  category: "application",
  order: 5,
  aliases: ["serializer"],
  smells: [
    "a model formats dates and chooses wording",
    "a model has a toJSON for each screen, or one that takes a flag",
  ],
  wishes: ["show one model differently to each audience", "control which fields leave the server"],
  related: ["decorator", "form-object", "mvc"],
  hints: [
    "Which members of `User` would still be needed if the site had no pages at all?",
    "Move the others to a class that is given a user and reads from it in getters. What differs between audiences is only the list of names, so leave that to subclasses.",
    "Keep the user in `#user`, behind a `protected get user()`. `toJSON` returns `Object.fromEntries(this.fields.map((name) => [name, this[name]]))`, with `fields` typed as `readonly (keyof this)[]`. The profile is a subclass with a `handle` getter.",
  ],
  traps: [
    {
      title: "A spread saves some typing",
      problem:
        "`toJSON` starts from `...this.user` and adds the formatted fields. The page looks right, and the password hash is in the response.",
      caughtBy: "keeps the password hash and the e-mail address out of the profile",
      edits: [
        {
          file: "user-presenter.ts",
          find: "Object.fromEntries(this.fields.map((name) => [name, this.#read(name)]))",
          replace:
            "{ ...this.user, ...Object.fromEntries(this.fields.map((name) => [name, this.#read(name)])) }",
        },
      ],
    },
    {
      title: "The user is only `protected`",
      problem:
        "`protected` has no effect at run time. `{ ...presenter, theme }` drops `toJSON` and keeps `user`, including the hash.",
      caughtBy: "does not give away the password hash when the presenter itself is spread",
      edits: [
        {
          file: "user-presenter.ts",
          find: "readonly #user: User;",
          replace: "protected user: User;",
        },
        {
          file: "user-presenter.ts",
          find: `    this.#user = user;
  }

  protected get user(): Readonly<User> {
    return this.#user;`,
          replace: "    this.user = user;",
        },
      ],
    },
    {
      title: "The constructor copies a value",
      problem:
        "The name is worked out once. Support corrects it, and the open card shows the new address beside the old name.",
      caughtBy: "shows the user as they are now, not as they were when it was made or last read",
      edits: [
        {
          file: "user-presenter.ts",
          find: "  constructor(user: User) {\n",
          replace:
            "  readonly #name: string;\n\n  constructor(user: User) {\n    this.#name = user.fullName?.trim() ?? '';\n",
        },
        {
          file: "user-presenter.ts",
          find: 'const name = this.user.fullName?.trim() ?? "";',
          replace: "const name = this.#name;",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "`isLocked` is a getter too, and only Support displays it. Why did it stay on `User`?",
      answer:
        "Signing in depends on it, with or without a screen. Five failures is a rule; the words “Locked out” are presentation. If a presenter counted the failures itself, the card and the sign-in page could disagree.",
    },
    {
      question:
        "It would be shorter to list the fields to hide. What happens when someone adds `resetToken` to `User`?",
      answer:
        "It is sent to every audience, and no test fails, because no test knew to look for it. With a list of fields to show, forgetting means a blank on a screen, and someone tells you the same day.",
    },
  ],
} satisfies PatternLesson;
