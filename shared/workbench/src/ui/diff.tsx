import type { Files } from "@pattern-katas/lesson/model";
import { structuredPatch } from "diff";

const LOOKS: Record<string, string> = { "+": "added", "-": "removed" };

export function Diff({ yours, ours }: { yours: Files; ours: Files }) {
  const paths = [...new Set([...yours.keys(), ...ours.keys()])].filter(
    (path) => yours.get(path) !== ours.get(path),
  );
  if (paths.length === 0) return <p>Your code is the same as this step's solution.</p>;
  return (
    <>
      <p>
        Lines with − are only in yours, and lines with + only in ours. Yours need not match to be
        right.
      </p>
      {paths.toSorted().map((path) => (
        <figure class="diff" key={path}>
          <figcaption>{path}</figcaption>
          <pre tabIndex={0}>
            {linesOf(yours.get(path) ?? "", ours.get(path) ?? "").map((line, at) => (
              <span key={at} class={LOOKS[line.charAt(0)]}>{`${line}\n`}</span>
            ))}
          </pre>
        </figure>
      ))}
    </>
  );
}

function linesOf(yours: string, ours: string): string[] {
  const patch = structuredPatch("", "", yours, ours, "", "", { context: 3, timeout: 1000 });
  if (!patch) return ["The two are too far apart to compare."];
  return patch.hunks.flatMap(({ lines }, at) => [
    ...(at > 0 ? [" ⋯"] : []),
    ...lines.filter((line) => !line.startsWith("\\")),
  ]);
}
