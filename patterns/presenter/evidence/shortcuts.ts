import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`User.toJSON` stays, and borrows its wording from the presenter",
    refusedBy: "`User` does not decide what the profile shows, or word any of it.",
    edits: [
      {
        file: "user.ts",
        find: `
  get displayName(): string {
    const name = this.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : \`@\${this.username}\`;
  }

  get memberSince(): string {
    return this.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON() {
    return { handle: this.username, displayName: this.displayName, memberSince: this.memberSince };
  }
`,
        replace: `
  toJSON() {
    const { displayName, memberSince } = new UserPresenter(this);
    return { handle: this.username, displayName, memberSince };
  }
`,
      },
      {
        file: "user.ts",
        append: `
export class UserPresenter {
  readonly #user: User;
  fields: readonly string[] = [];

  constructor(user: User) {
    this.#user = user;
  }

  protected get user(): User {
    return this.#user;
  }

  get displayName(): string {
    const name = this.user.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : \`@\${this.user.username}\`;
  }

  get memberSince(): string {
    return this.user.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON(): Record<string, unknown> {
    return Object.fromEntries(this.fields.map((field) => [field, Reflect.get(this, field)]));
  }
}
`,
      },
    ],
  },
  {
    title: "`profileJson` gets a copy of the wording",
    refusedBy: "`profileJson` gets its wording from a presenter.",
    edits: [
      {
        file: "user.ts",
        find: `  }

  get displayName(): string {
    const name = this.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : \`@\${this.username}\`;
  }

  get memberSince(): string {
    return this.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON() {
    return { handle: this.username, displayName: this.displayName, memberSince: this.memberSince };
  }
}
`,
        replace: `  }
}
`,
      },
      {
        file: "user.ts",
        find: `const VISIBLE = /[^\\s\\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;

`,
        replace: "",
      },
      {
        file: "index.ts",
        append: `
const VISIBLE = /[^\\s\\p{Default_Ignorable_Code_Point}]/u;
const MONTH = { month: "long", year: "numeric", timeZone: "UTC" } as const;
`,
      },
      {
        file: "index.ts",
        find: `export function profileJson(user: User): string {
  return JSON.stringify(user);
}
`,
        replace: `export function profileJson(user: User): string {
  const name = user.fullName?.trim() ?? "";
  return JSON.stringify({
    handle: user.username,
    displayName: VISIBLE.test(name) ? name : \`@\${user.username}\`,
    memberSince: user.joinedAt.toLocaleDateString("en-GB", MONTH),
  });
}

export class UserPresenter {
  readonly #user: User;
  fields: readonly string[] = [];

  constructor(user: User) {
    this.#user = user;
  }

  protected get user(): User {
    return this.#user;
  }

  get displayName(): string {
    const name = this.user.fullName?.trim() ?? "";
    return VISIBLE.test(name) ? name : \`@\${this.user.username}\`;
  }

  get memberSince(): string {
    return this.user.joinedAt.toLocaleDateString("en-GB", MONTH);
  }

  toJSON(): Record<string, unknown> {
    return Object.fromEntries(this.fields.map((field) => [field, Reflect.get(this, field)]));
  }
}
`,
      },
    ],
  },
  {
    title: "`User` keeps the list of what the public may see",
    refusedBy: "`User` does not decide what the profile shows, or word any of it.",
    from: "solution",
    edits: [
      {
        file: "user.ts",
        find: "  failedSignIns = 0;",
        replace: `  failedSignIns = 0;
  readonly publicFields = ["handle", "displayName", "memberSince"] as const;`,
      },
      {
        file: "profile-presenter.ts",
        find: '["handle", "displayName", "memberSince"] as const',
        replace: "this.user.publicFields",
      },
    ],
  },
] satisfies Shortcut[];
