import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Plug-ins get a path of their own, and our types keep the switches",
    refusedBy:
      "`onboard` makes our own three types with their `Onboarding` classes, as it does a plug-in's.",
    edits: [
      {
        file: "index.ts",
        find: `  readonly #accounts = new Map<string, Account>();
  readonly #queueMail: QueueMail;
`,
        replace: `  readonly #accounts = new Map<string, Account>();
  readonly #types = new Map<string, Onboarding>();
  readonly #queueMail: QueueMail;
`,
      },
      {
        file: "index.ts",
        find: `
    const account = {
      email,
`,
        replace: `
    const account = this.#types.get(type)?.createAccount(email) ?? {
      email,
`,
      },
      {
        file: "index.ts",
        find: `    return account;
  }
`,
        replace: `    return account;
  }

  register(type: string, onboarding: Onboarding): void {
    if (this.#types.has(type) || ["admin", "member", "guest"].includes(type)) throw new Error(\`The type "\${type}" is taken.\`);
    this.#types.set(type, onboarding);
  }
`,
      },
      {
        file: "index.ts",
        append: `
export abstract class Onboarding {
  abstract createAccount(email: string): Account;
}

export class AdminOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return { email, permissions: new Set(["read", "write", "invite"]), welcome: () => "You run this workspace. Invite your team." };
  }
}

export class MemberOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return { email, permissions: new Set(["read", "write"]), welcome: () => \`Welcome aboard. Colleagues can find you as \${email}.\` };
  }
}

export class GuestOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return { email, permissions: new Set(["read"]), welcome: () => "Have a look around. Ask an admin if you need to edit." };
  }
}

`,
      },
    ],
  },
  {
    title: "The subclasses call the old switches",
    refusedBy:
      "Each `createAccount` knows only its own type, and does not go back to a switch on the type.",
    edits: [
      {
        file: "index.ts",
        find: `  readonly #accounts = new Map<string, Account>();
  readonly #queueMail: QueueMail;
`,
        replace: `  readonly #accounts = new Map<string, Account>();
  readonly #types = new Map<string, Onboarding>([
    ["admin", new AdminOnboarding()],
    ["member", new MemberOnboarding()],
    ["guest", new GuestOnboarding()],
  ]);
  readonly #queueMail: QueueMail;
`,
      },
      {
        file: "index.ts",
        find: `
    const account = {
      email,
      permissions: new Set(permissionsFor(type)),
      welcome: () => welcomeFor(type, email),
    };
    // Stored first, so that the duplicate check holds even if the mail queue calls back.
`,
        replace: `
    const onboarding = this.#types.get(type);
    if (!onboarding) throw unknownType(type);
    const account = onboarding.createAccount(email);
    // Stored first, so that the duplicate check holds even if the mail queue calls back.
`,
      },
      {
        file: "index.ts",
        find: `    return account;
  }
`,
        replace: `    return account;
  }

  register(type: string, onboarding: Onboarding): void {
    if (this.#types.has(type)) throw new Error(\`The type "\${type}" is taken.\`);
    this.#types.set(type, onboarding);
  }
`,
      },
      {
        file: "index.ts",
        append: `
export abstract class Onboarding {
  abstract createAccount(email: string): Account;
}

export class AdminOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(permissionsFor("admin")),
      welcome: () => welcomeFor("admin", email),
    };
  }
}

export class MemberOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(permissionsFor("member")),
      welcome: () => welcomeFor("member", email),
    };
  }
}

export class GuestOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(permissionsFor("guest")),
      welcome: () => welcomeFor("guest", email),
    };
  }
}

`,
      },
    ],
  },
] satisfies Shortcut[];
