import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The parser is added, and the switch stays",
    refusedBy: "`isEnabled` answers each of its three flags with a rule's `matches`.",
    edits: [
      {
        file: "index.ts",
        append: `
export { parseRule } from "./parse.ts";
`,
      },
      {
        file: "parse.ts",
        append: `import { join, negate, trait, type Rule } from "./rules.ts";

const TRAITS = ["staff", "beta", "paid", "eu"] as const;

export function parseRule(text: string): Rule {
  const words = [...text.matchAll(/[()]|[^\\s()]+/g)];
  let at = 0;

  function refuse(): never {
    const position = words[at]?.index ?? text.length;
    throw Object.assign(new SyntaxError(\`The rule goes wrong at \${position}.\`), { position });
  }

  function take(word: string): boolean {
    if (words[at]?.[0] !== word) return false;
    at += 1;
    return true;
  }

  function list(word: "and" | "or", item: () => Rule): Rule {
    const first = item();
    const items = [first];
    while (take(word)) items.push(item());
    return items.length > 1 ? join(word, items) : first;
  }

  function whole(depth: number): Rule {
    return list("or", () => list("and", () => single(depth)));
  }

  function single(depth: number): Rule {
    const name = TRAITS.find((each) => take(each));
    if (name) return trait(name);
    if (depth === 100) refuse();
    if (take("not")) return negate(single(depth + 1));
    if (!take("(")) refuse();
    const inner = whole(depth + 1);
    return take(")") ? inner : refuse();
  }

  const rule = whole(0);
  return at === words.length ? rule : refuse();
}
`,
      },
      {
        file: "rules.ts",
        append: `import type { User } from "./index.ts";

export interface Rule {
  readonly operands: readonly Rule[];
  matches(user: User): boolean;
  toString(): string;
}

const wrap = (rule: Rule) => (rule.operands.length > 1 ? \`(\${rule.toString()})\` : rule.toString());

export const trait = (name: keyof User): Rule => ({
  operands: [],
  matches: (user) => user[name],
  toString: () => name,
});

export const negate = (inner: Rule): Rule => ({
  operands: [inner],
  matches: (user) => !inner.matches(user),
  toString: () => \`not \${wrap(inner)}\`,
});

export const join = (word: "and" | "or", operands: readonly Rule[]): Rule => ({
  operands,
  matches: (user) => operands[word === "and" ? "every" : "some"]((rule) => rule.matches(user)),
  toString: () => operands.map(wrap).join(\` \${word} \`),
});
`,
      },
    ],
  },
  {
    title: "Each rule reads its text again to answer",
    refusedBy:
      "The text is parsed once, into a tree: `matches` and `operands` do not read it again.",
    edits: [
      {
        file: "index.ts",
        find: "export interface User {\n",
        replace: `import { parseRule } from "./parse.ts";

export { parseRule };

export interface User {
`,
      },
      {
        file: "index.ts",
        find: `
export function isEnabled(flag: string, user: User): boolean {
  switch (flag) {
    case "new-editor":
      return user.staff || (user.beta && user.paid);
    case "ai-summary":
      return (user.staff || user.paid) && !user.eu;
    case "upgrade-banner":
      return !user.paid && !user.staff;
    default:
      throw new RangeError(\`There is no flag "\${flag}". Check its spelling, or add a rule for it.\`);
  }
}
`,
        replace: `
const flags = new Map([
  ["new-editor", parseRule("staff or beta and paid")],
  ["ai-summary", parseRule("(staff or paid) and not eu")],
  ["upgrade-banner", parseRule("not paid and not staff")],
]);

export function isEnabled(flag: string, user: User): boolean {
  const rule = flags.get(flag);
  if (rule) return rule.matches(user);
  throw new RangeError(\`There is no flag "\${flag}". Check its spelling, or add a rule for it.\`);
}
`,
      },
      {
        file: "parse.ts",
        append: `import { join, negate, trait, type Rule } from "./rules.ts";

const TRAITS = ["staff", "beta", "paid", "eu"] as const;

export function parseRule(text: string): Rule {
  const words = [...text.matchAll(/[()]|[^\\s()]+/g)];
  let at = 0;

  function refuse(): never {
    const position = words[at]?.index ?? text.length;
    throw Object.assign(new SyntaxError(\`The rule goes wrong at \${position}.\`), { position });
  }

  function take(word: string): boolean {
    if (words[at]?.[0] !== word) return false;
    at += 1;
    return true;
  }

  function list(word: "and" | "or", item: () => Rule): Rule {
    const first = item();
    const items = [first];
    while (take(word)) items.push(item());
    return items.length > 1 ? join(word, items) : first;
  }

  function whole(depth: number): Rule {
    return list("or", () => list("and", () => single(depth)));
  }

  function single(depth: number): Rule {
    const name = TRAITS.find((each) => take(each));
    if (name) return trait(name);
    if (depth === 100) refuse();
    if (take("not")) return negate(single(depth + 1));
    if (!take("(")) refuse();
    const inner = whole(depth + 1);
    return take(")") ? inner : refuse();
  }

  const rule = whole(0);
  return at === words.length ? rule : refuse();
}
`,
      },
      {
        file: "rules.ts",
        append: `import type { User } from "./index.ts";

export interface Rule {
  readonly operands: readonly Rule[];
  matches(user: User): boolean;
  toString(): string;
}

function run(text: string, user: User): boolean {
  const words = text.match(/[()]|[^\\s()]+/g) ?? [];
  let at = 0;
  const one = (): boolean => {
    const word = words[at++];
    if (word === "not") return !one();
    if (word !== "(") return user[word as keyof User];
    let value = one();
    while (words[at] !== ")") value = words[at++] === "and" ? one() && value : one() || value;
    at++;
    return value;
  };
  return one();
}

const fromText = (text: string, operands: Rule[]): Rule => ({ operands, matches: (user) => run(text, user), toString: () => text });
export const trait = (name: string) => fromText(name, []);
export const negate = (inner: Rule) => fromText(\`not \${inner}\`, [inner]);
export const join = (word: string, parts: Rule[]) => fromText(\`(\${parts.join(\` \${word} \`)})\`, parts);
`,
      },
    ],
  },
  {
    title: "A flag is half a rule and half TypeScript",
    refusedBy: "`isEnabled` answers each of its three flags with a rule's `matches`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: 'import { Flags } from "./flags.ts";',
        replace: `import { Flags } from "./flags.ts";
import { parseRule } from "./parser.ts";`,
      },
      {
        file: "index.ts",
        find: "  return flags.isEnabled(flag, user);",
        replace: `  if (flag === "ai-summary") {
    return parseRule("staff or paid").matches(user) && !user.eu;
  }
  return flags.isEnabled(flag, user);`,
      },
    ],
  },
  {
    title: "A flag is two rules, joined in TypeScript",
    refusedBy: "`isEnabled` answers each of its three flags with a rule's `matches`.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: 'import { Flags } from "./flags.ts";',
        replace: `import { Flags } from "./flags.ts";
import { parseRule } from "./parser.ts";`,
      },
      {
        file: "index.ts",
        find: "  return flags.isEnabled(flag, user);",
        replace: `  if (flag === "ai-summary") {
    return parseRule("staff or paid").matches(user) && parseRule("not eu").matches(user);
  }
  return flags.isEnabled(flag, user);`,
      },
    ],
  },
] satisfies Shortcut[];
