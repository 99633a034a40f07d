import { useLayoutEffect, useRef } from "preact/hooks";
import type { LessonPack } from "../lesson-pack.ts";
import type { Session } from "../session.ts";

const HINT_NAMES = ["A nudge", "The move", "Nearly the answer"];

/** The only markup that the page takes in is the course's own, made when the site was built. */
export const fromCourse = (html = "") => ({ dangerouslySetInnerHTML: { __html: html } });

export function Brief({ session, pack }: { session: Session; pack: LessonPack }) {
  const { lesson, step, hintsShown } = session.practice;
  const prose = (lesson.challenge ? pack.guided : pack.challenge)?.steps[step.number];
  const pane = useRef<HTMLElement>(null);
  const seen = useRef({ step, hintsShown });

  // On a phone the brief is a screen away from the buttons.
  useLayoutEffect(() => {
    if (seen.current.step !== step)
      pane.current?.firstElementChild?.scrollIntoView({ block: "center" });
    else if (seen.current.hintsShown < hintsShown)
      pane.current?.querySelector(".hint:last-child")?.scrollIntoView({ block: "center" });
    seen.current = { step, hintsShown };
  }, [step, hintsShown]);

  return (
    <section class="brief prose" aria-label="Brief" tabIndex={0} ref={pane}>
      <p class="eyebrow">
        {lesson.slugs.length > 1
          ? `Step ${step.number} of ${lesson.slugs.length}`
          : "The challenge"}
      </p>
      <h2 {...fromCourse(prose?.titleHtml)} />
      <div {...fromCourse(prose?.briefHtml)} />
      <div aria-live="polite">
        {prose?.hintsHtml.slice(0, hintsShown).map((hint, at) => (
          <div class="hint" key={`${step.slug} ${at}`}>
            <h3>
              {at + 1} of {step.hints.length}: {HINT_NAMES[at]}
            </h3>
            <p {...fromCourse(hint)} />
          </div>
        ))}
      </div>
    </section>
  );
}
