import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The errors are shared, by user",
    refusedBy: "Each review keeps its own errors, even when one user has two reviews open.",
    from: "solution",
    edits: [
      {
        file: "review.ts",
        find: "/** Decorator:",
        replace: `const byUser = new Map<string, readonly string[]>();

/** Decorator:`,
      },
      { file: "review.ts", find: "#errors: readonly string[] = [];", replace: '#user = "";' },
      {
        file: "review.ts",
        find: "return this.#errors;",
        replace: "return byUser.get(this.#user) ?? [];",
      },
      {
        file: "review.ts",
        find: "this.#errors = this.#proposal.errors;",
        replace: "this.#user = user;\n    byUser.set(user, this.#proposal.errors);",
      },
    ],
  },
  {
    title: "After a success, the review shows the proposal's errors",
    refusedBy: "Each review keeps its own errors, even when one user has two reviews open.",
    from: "solution",
    edits: [
      {
        file: "review.ts",
        find: "#errors: readonly string[] = [];",
        replace: "#errors: readonly string[] | undefined = [];",
      },
      {
        file: "review.ts",
        find: "return this.#errors;",
        replace: "return this.#errors ?? this.#proposal.errors;",
      },
      {
        file: "review.ts",
        find: "this.#errors = this.#proposal.errors;",
        replace: "this.#errors = isDone ? undefined : this.#proposal.errors;",
      },
    ],
  },
] satisfies Shortcut[];
