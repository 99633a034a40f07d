import { join } from "node:path";
import { excerpt, type Lesson, LessonError, readFiles } from "@pattern-katas/lesson";

const IN_THE_BOOK = new Set(
  `abstract-factory builder factory-method prototype singleton
  adapter bridge composite decorator facade flyweight proxy
  chain-of-responsibility command interpreter iterator mediator memento observer state strategy
  template-method visitor`.split(/\s+/),
);

export function checkRoles({ id, dir, roles, readme }: Lesson): string[] {
  if (roles.length === 0) {
    return IN_THE_BOOK.has(id) ? ["lesson.ts: say who plays the book's roles. Add `roles`."] : [];
  }
  const faults = roles.flatMap(({ role, playedBy, folder }) => {
    const sources = [...readFiles(join(dir, "src", folder)).values()];
    return playedBy
      .filter((name) => !sources.some((source) => declares(source, name)))
      .map(
        (name) =>
          `lesson.ts: ${role} is played by ${name}, which src/${folder} does not declare. ` +
          "Correct the name.",
      );
  });
  if (readme.includes("<!-- generated: roles -->")) return faults;
  return [...faults, "README.md: it needs a block that begins <!-- generated: roles -->"];
}

function declares(source: string, path: string): boolean {
  const [name = "", member] = path.split(".");
  try {
    const declaration = excerpt(source, [name]);
    if (member === undefined) return true;
    const members = declaration.matchAll(/^ +(?:[a-z]+ )*\*?([#\w$]+)\??(?:[(<:,;]| =)/gm);
    return [...members].some(([, found]) => found === member);
  } catch (error) {
    if (error instanceof LessonError) return false;
    throw error;
  }
}
