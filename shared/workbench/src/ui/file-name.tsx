import { useRef, useState } from "preact/hooks";
import { faultOfPath } from "../files.ts";
import type { Session } from "../session.ts";

/** Names a new file or, with `from`, renames one. */
export function FileName({ session, from }: { session: Session; from?: string }) {
  const { practice } = session;
  const input = useRef<HTMLInputElement>(null);
  const [fault, setFault] = useState<string>();

  function submit(event: Event): void {
    event.preventDefault();
    const name = (input.current?.value ?? "").trim().replace(/^(\.\/|src\/)/, "");
    const path = `src/${/\.\w+$|^$/.test(name) ? name : `${name}.ts`}`;
    const found = faultOfPath(
      path,
      [...practice.code.keys()].filter((other) => other !== from),
    );
    setFault(found);
    if (found) return;
    if (from === undefined) practice.write(path, "");
    else practice.rename(from, path);
    session.openDialog(undefined);
    session.show(path, 1);
  }

  return (
    <form onSubmit={submit}>
      <p>
        {from === undefined
          ? "The tests see only what src/index.ts exports."
          : "Afterwards, mend the imports that name this file."}
      </p>
      <p class="field">
        <label for="file-name">Name</label>
        <input
          id="file-name"
          ref={input}
          defaultValue={from?.slice("src/".length)}
          placeholder="format.ts"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
        <button class="main">Save</button>
      </p>
      {fault && (
        <p class="fault" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
