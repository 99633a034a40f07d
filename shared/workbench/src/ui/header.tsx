import type { Lesson } from "@pattern-katas/lesson/model";
import type { Session } from "../session.ts";
import { download } from "../share/download.ts";

export function Header({
  session,
  base,
  lessonHref,
}: {
  session: Session;
  base: string;
  lessonHref: string;
}) {
  const { practice } = session;
  const { lesson, forms, done } = practice;
  const form = (to: Lesson, name: string) => (
    <button aria-pressed={to === lesson} onClick={() => to !== lesson && session.changeForm(to)}>
      {name}
    </button>
  );
  return (
    <header class="top">
      <div class="title">
        <a class="home" href={`${base}#lessons`}>
          Pattern Katas
        </a>
        <h1>
          <a href={lessonHref}>{lesson.title}</a>
        </h1>
      </div>
      {forms.guided && (
        <div class="switch" role="group" aria-label="How to take this lesson">
          {form(forms.guided, "Small moves")}
          {form(forms.challenge, "One challenge")}
        </div>
      )}
      {lesson.slugs.length > 1 && (
        <nav aria-label="Steps">
          <ol class="steps">
            {lesson.steps.slice(1).map((step) => (
              <li key={step.slug}>
                <button
                  class={done.includes(step.slug) ? "is-done" : ""}
                  title={step.title}
                  aria-label={`Step ${step.number}${done.includes(step.slug) ? ", finished" : ""}`}
                  aria-current={step === practice.step ? "step" : undefined}
                  onClick={() => session.goTo(step)}
                >
                  {step.number}
                </button>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div class="buttons">
        <button onClick={() => session.openDialog("share")}>Share</button>
        <button onClick={() => download(practice)}>Download</button>
        <button onClick={toggleTheme}>Theme</button>
      </div>
    </header>
  );
}

/** The setting is the site's own, so the reading pages follow it. */
function toggleTheme(): void {
  const isDark = document.documentElement.classList.toggle("dark");
  try {
    localStorage.setItem("vitepress-theme-appearance", isDark ? "dark" : "light");
  } catch {
    // It holds until the page is closed.
  }
}
