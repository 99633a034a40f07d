import {
  type Failure,
  headlineOf,
  overrulingOf,
  stepLabel,
  type Verdict,
} from "@pattern-katas/judge";
import type { Session } from "../session.ts";
import { Output } from "./output.tsx";

export function VerdictPanel({ session }: { session: Session }) {
  const { checker, practice, loaded, notice } = session;
  const { verdict, error, isCurrent } = checker;
  const isLoading = loaded < 1 && !isCurrent;
  const headline = verdict && isCurrent ? headlineOf(verdict) : undefined;
  const waiting = isCurrent
    ? "it could not be checked."
    : isLoading
      ? "loading the type checker…"
      : "checking…";

  return (
    <section class="verdict" aria-label="Verdict">
      <div class="controls">
        <p role="status" class={headline ? (verdict?.done ? "is-done" : "is-not-yet") : ""}>
          <strong>
            {headline?.outcome ?? `${stepLabel(practice.lesson, practice.step)}: ${waiting}`}
          </strong>{" "}
          <span>{headline?.detail}</span>
        </p>
        <div class="buttons">
          <button
            aria-disabled={practice.hintsShown >= practice.step.hints.length}
            onClick={() => practice.hint()}
          >
            Hint
          </button>
          <button onClick={() => session.openDialog("diff")}>Diff</button>
          <button onClick={() => session.solve()}>Solve</button>
          <button onClick={() => session.reset()}>Reset</button>
          <button onClick={() => session.openDialog("restore")}>Restore</button>
          <button
            class={verdict?.done ? "main" : ""}
            onClick={() => void session.next({ anyway: false })}
          >
            Next
          </button>
        </div>
        <p class="notice" aria-live="polite">
          {notice}
        </p>
      </div>
      <div
        class={isCurrent ? "findings" : "findings is-stale"}
        role="group"
        aria-label="Findings"
        tabIndex={0}
      >
        {isLoading && (
          <p>
            <progress value={loaded} aria-label="Download" /> {Math.round(loaded * 100)}%. You can
            read and type meanwhile.
          </p>
        )}
        {error !== undefined && (
          <p>
            {error} <button onClick={() => void checker.settle()}>Try again</button>
          </p>
        )}
        {verdict && <Findings session={session} verdict={verdict} />}
      </div>
    </section>
  );
}

function Findings({ session, verdict }: { session: Session; verdict: Verdict }) {
  const { failures, remarks, works, done, tests } = verdict;
  const passed = tests.filter((test) => test.passed);
  const located = ({ message, at }: Pick<Failure, "message" | "at">) => {
    const [, path = "", line] = /^(.*):(\d+)$/s.exec(at ?? "") ?? [];
    return (
      <p>
        <WithCode text={message} />{" "}
        {session.files.has(path) && (
          <button class="place" onClick={() => session.show(path, Number(line))}>
            {at}
          </button>
        )}
      </p>
    );
  };
  return (
    <>
      <ul class="failures">
        {failures.map((failure, at) => (
          <li key={at} class={failure.kind}>
            <p class="name">
              <WithCode text={failure.name} />
            </p>
            {located(failure)}
          </li>
        ))}
        {remarks.map((remark, at) => (
          <li key={`remark ${at}`} class="remark">
            {located(remark)}
          </li>
        ))}
      </ul>
      {works && !done && (
        <p class="overruling">
          {overrulingOf("use this button")}{" "}
          <button onClick={() => void session.next({ anyway: true })}>Go on anyway</button>
        </p>
      )}
      <Output verdict={verdict} />
      {passed.length > 0 && (
        <details open={done}>
          <summary>
            {passed.length} of {tests.length} tests pass
          </summary>
          <ul class="passed">
            {passed.map(({ name }, at) => (
              <li key={at}>{name}</li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

/** The judge marks names with backticks. All of it stays text. */
function WithCode({ text }: { text: string }) {
  return (
    <>
      {text
        .split(/`([^`\n]+)`/)
        .map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}
    </>
  );
}
