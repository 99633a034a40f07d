import { join, negate, trait, type Rule } from "./rules.ts";

const TRAITS = ["staff", "beta", "paid", "eu"] as const;

export function parseRule(text: string): Rule {
  const words = [...text.matchAll(/[()]|[^\s()]+/g)];
  let at = 0;

  function refuse(): never {
    const position = words[at]?.index ?? text.length;
    throw Object.assign(new SyntaxError(`The rule goes wrong at ${position}.`), { position });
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
