import { guided, loadLesson } from "@pattern-katas/lesson";
import { callsIn } from "@pattern-katas/lesson/model";
import { expect, test } from "vitest";
import { formsOf, root } from "./support/bench.ts";

/** All that the judge reads of a step. A call is its label and its place among the step's calls. */
function asJudged({ slug, files, ruleFiles, rules }) {
  const calls = callsIn(rules);
  const shown = (_key, value) => {
    if (calls.includes(value)) return [calls.indexOf(value), value.label];
    return value instanceof RegExp ? String(value) : value;
  };
  return {
    slug,
    files: [...files],
    ruleFiles: [...ruleFiles],
    rules: JSON.stringify(rules, shown),
  };
}

test.each(["decorator", "approval-flow"])(
  "%s reaches the page whole, with no path of this machine",
  (id) => {
    const lesson = loadLesson(root, id);
    const forms = formsOf(id);

    expect(forms.challenge.steps.map(asJudged)).toEqual(lesson.steps.map(asJudged));
    expect((forms.guided ?? forms.challenge).steps.map(asJudged)).toEqual(
      guided(lesson).steps.map(asJudged),
    );
    expect(JSON.stringify(forms)).not.toContain(root);
  },
);
