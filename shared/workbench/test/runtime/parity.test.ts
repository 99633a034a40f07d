// PARITY=all judges every answer in the course, and LESSONS=a,b only those lessons.
import { judge, sourceOf, type Verdict } from "@pattern-katas/judge";
import { lessonIds, loadLesson, under } from "@pattern-katas/lesson";
import { expect, test } from "vitest";
import { allAnswers, someAnswers } from "./support/answers.ts";
import { command, course } from "./support/command.ts";
import { useTab } from "./support/tab.ts";

const answersOf = process.env["PARITY"] === "all" ? allAnswers : someAnswers;
const ids = process.env["LESSONS"]?.split(",") ?? lessonIds(course);
const tab = useTab();

function gistOf({ done, works, finished, tests, failures }: Verdict) {
  return { done, works, finished, tests, failures: failures.map(({ name }) => name) };
}

test.each(ids)("%s has the same verdicts in Chromium as in the command", async (id) => {
  for (const { lesson, step, files, label } of answersOf(loadLesson(course, id))) {
    const source = sourceOf(under("src", files));
    const [inBrowser, inCommand] = await Promise.all(
      [tab, command].map((runner) => judge(lesson, step, source, runner)),
    );

    const reasons = inBrowser.failures.map(({ message }) => message).join("\n");
    expect.soft(gistOf(inBrowser), `${label}\n${reasons}`).toEqual(gistOf(inCommand));
  }
});
