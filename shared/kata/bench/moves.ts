// `pnpm bench:moves [pattern…]`: how many lines of source does each move add?
import { guided, hasMoves, listLessons, loadLesson, startOf } from "@pattern-katas/lesson";
import { diffCode } from "../src/practice-folder/history.ts";
import { median, root } from "./measure.ts";

const names = process.argv.slice(2);
const everyPattern = () =>
  listLessons(root)
    .filter(hasMoves)
    .map(({ id }) => id);

const sizes = (names.length > 0 ? names : everyPattern()).flatMap((name) => {
  const lesson = guided(loadLesson(root, name));
  const added = lesson.steps.slice(1).map((move) => {
    const diff = diffCode(root, startOf(lesson, move), move.files);
    return diff.split("\n").filter((line) => /^\+(?!\+\+ )/.test(line)).length;
  });
  console.log(`${lesson.id.padEnd(24)} ${added.join(" ")}`);
  return added;
});

console.log(
  `\n${sizes.length} moves. The median adds ${median(sizes)} lines, and the largest ` +
    `${Math.max(...sizes)}. ${sizes.filter((size) => size > 40).length} add more than 40.`,
);
