import { printedByTest, type Verdict } from "@pattern-katas/judge";

/** More than this would make the page slow to draw on every key. */
const MOST = { tests: 50, characters: 10_000 };

export function Output({ verdict: { output } }: { verdict: Verdict }) {
  const byTest = printedByTest(output);
  if (byTest.size === 0) return null;
  return (
    <details class="output" open>
      <summary>Your code printed</summary>
      {[...byTest].slice(0, MOST.tests).map(([test, text]) => (
        <figure key={test ?? ""}>
          <figcaption>{test ?? "while loading"}</figcaption>
          <pre tabIndex={0}>
            {text.slice(0, MOST.characters)}
            {text.length > MOST.characters &&
              `\n… and ${text.length - MOST.characters} more characters`}
          </pre>
        </figure>
      ))}
      {byTest.size > MOST.tests && <p>And more, in {byTest.size - MOST.tests} other tests.</p>}
    </details>
  );
}
