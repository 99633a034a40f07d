import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Factory Method",
  category: "creational",
  order: 1,
  aliases: ["factory"],
  smells: [
    "several switches on one type name each decide a piece of a new object",
    "a routine would be reusable but for the class that it creates",
  ],
  wishes: ["let a plug-in bring its own type", "create an object without naming its class"],
  related: ["abstract-factory", "template-method"],
  roles: [
    { role: "Product", playedBy: ["Account"], note: "what the routine needs" },
    { role: "ConcreteProduct", playedBy: ["Admin", "Member", "Guest"], note: "one for each type" },
    {
      role: "Creator",
      playedBy: ["Onboarding"],
      note: "declares the factory method, `createAccount`",
    },
    {
      role: "ConcreteCreator",
      playedBy: ["AdminOnboarding", "MemberOnboarding", "GuestOnboarding"],
      note: "each chooses a class",
    },
  ],
  hints: [
    "Mark the lines of `onboard` that depend on `type`. What single thing do they make between them?",
    "Give each type a class that holds its permissions and its welcome. Then move the routine to an abstract `Onboarding`, where the line that makes the account is a call to `this.createAccount(email)`.",
    "Write three subclasses, each returning one `new`. Give every `Workspace` its own `Map` from name to `Onboarding`: `register` adds to it, and `onboard` looks one up and passes it the address, the accounts and the mail queue.",
  ],
  traps: [
    {
      title: 'The type "constructor" finds something',
      problem:
        "The switch becomes a lookup in a plain object, which inherits `constructor`. That bypasses the check for unknown types, and the next line crashes.",
      caughtBy: 'refuses an unknown type with a RangeError that names it, even "constructor"',
      edits: [
        {
          file: "workspace.ts",
          find: "this.#types.get(type)",
          replace: "Object.fromEntries(this.#types)[type]",
        },
      ],
    },
    {
      title: "One account serves every call",
      problem:
        "There is one creator for each type, so it is tempting to keep its product too. The second member to join gets the first one's account.",
      caughtBy: "makes a new account for each person",
      edits: [
        {
          file: "onboarding.ts",
          find: "class Onboarding {\n",
          replace: "class Onboarding {\n  #account?: Account;\n",
        },
        {
          file: "onboarding.ts",
          find: "this.createAccount(email)",
          replace: "(this.#account ??= this.createAccount(email))",
        },
      ],
    },
    {
      title: "New accounts share their permissions",
      problem:
        "The default permissions move to a constant. Each guest is a new object around the same `Set`, so a grant to one is a grant to all.",
      caughtBy: "keeps a permission granted to one account from others of its type",
      edits: [
        { file: "accounts.ts", find: 'new Set(["read"])', replace: "READ_ONLY" },
        {
          file: "accounts.ts",
          find: "export class Guest",
          replace: 'const READ_ONLY = new Set(["read"]);\n\nexport class Guest',
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "Why not let the plug-in make its account first, and call `workspace.add(account)`?",
      answer:
        "Then the account exists before the address is tidied and checked, and a plug-in that sells seats has spent one on a duplicate. With a factory method, the routine decides when to create, and the plug-in decides only what.",
    },
    {
      question: "`Workspace` keeps a map from names to creators. Is that map the pattern?",
      answer:
        "No. It is there because the type arrives as text. Delete it, call `new AuditorOnboarding().run(…)` directly, and the pattern is still complete.",
    },
  ],
} satisfies PatternLesson;
