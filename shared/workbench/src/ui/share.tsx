import { useState } from "preact/hooks";
import type { Practice } from "../practice.ts";
import { fragmentOf, LinkError } from "../share/link.ts";

export function Share({ practice: { lesson, step, code } }: { practice: Practice }) {
  const [news, setNews] = useState("");
  let link: string;
  try {
    link =
      location.href.replace(/#.*/s, "") + fragmentOf({ lesson: lesson.id, step: step.slug, code });
  } catch (error) {
    if (error instanceof LinkError) return <p role="alert">{error.message}</p>;
    throw error;
  }
  // Over plain HTTP there is no clipboard to write to.
  const copy = async () => navigator.clipboard.writeText(link);
  const onCopy = () =>
    void copy().then(
      () => setNews("Copied."),
      () => setNews("This browser will not copy for us. Select the link, and copy it yourself."),
    );
  return (
    <>
      <p>
        The link itself holds your code as it is now, and nothing is uploaded. Opening it replaces
        nobody's work.
      </p>
      <p class="field">
        <input
          readOnly
          aria-label="Link"
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
        <button class="main" onClick={onCopy}>
          Copy
        </button>
      </p>
      <p aria-live="polite">{news}</p>
    </>
  );
}
