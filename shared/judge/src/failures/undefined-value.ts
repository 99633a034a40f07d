// "Cannot read properties of undefined" does not say what was undefined. The line does.
import type { Files } from "@pattern-katas/lesson/model";
import { endOf, lineOf, nameOf, parseFile, startOf, walk } from "../code/syntax.ts";
import type { Place } from "../runner.ts";

const LOST_THIS =
  "`this` is undefined here, so a method was passed on without its object. " +
  "Pass an arrow function that calls the method, or use `bind`.";

/** A sentence, if exactly one value on that line has the property read from it. */
export function describeUndefined(
  message: string,
  place: Place | undefined,
  files: Files,
): string | undefined {
  const [, property] =
    /Cannot read properties of undefined \(reading '(.+?)'\)/.exec(message) ?? [];
  const file = place && property && parseFile(place.file, files.get(place.file) ?? "");
  if (!file) return undefined;

  const owners = new Set<string>();
  walk(file.tree.program, (node) => {
    if (node.type !== "MemberExpression" || node.computed) return;
    if (nameOf(node.property) !== property || lineOf(node.property) !== place.line) return;
    owners.add(file.text.slice(startOf(node.object), endOf(node.object)));
  });
  const [owner = "", ...others] = owners;
  if (others.length > 0 || !/^.{1,60}$/.test(owner)) return undefined;
  return owner === "this" ? LOST_THIS : `\`${owner}\` is undefined.`;
}
