import { useLayoutEffect, useRef } from "preact/hooks";
import { Editor } from "../editor/editor.ts";
import { ENTRY } from "../files.ts";
import type { Session } from "../session.ts";

export function Code({ session }: { session: Session }) {
  const { files, path, jump, practice } = session;
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);

  useLayoutEffect(() => {
    if (!host.current) return;
    editor.current ??= new Editor(host.current, practice, session.language);
    editor.current.show(path, session.files.get(path) ?? "");
  });
  useLayoutEffect(() => jump && editor.current?.goTo(jump.line), [jump]);

  const isTest = path.startsWith("test/");
  const tabs = (folder: string) =>
    [...files.keys()]
      .filter((it) => it.startsWith(folder))
      .toSorted(
        (a, b) =>
          Number(b === ENTRY) - Number(a === ENTRY) ||
          Number(b.endsWith(".test.ts")) - Number(a.endsWith(".test.ts")) ||
          a.localeCompare(b),
      )
      .map((it) => (
        <button
          key={it}
          class="file"
          title={it}
          aria-current={it === path || undefined}
          onClick={() => session.show(it)}
        >
          {it.slice(folder.length)}
        </button>
      ));

  return (
    <section class="code-pane" aria-label="Code">
      <div class="files" role="group" aria-label="Your files">
        <div class="file-list">
          <span aria-hidden="true">src/</span>
          {tabs("src/")}
        </div>
        <span class="file-actions">
          <button onClick={() => session.openDialog("add")}>Add file</button>
          <button disabled={isTest || path === ENTRY} onClick={() => session.openDialog("rename")}>
            Rename
          </button>
          <button disabled={isTest || path === ENTRY} onClick={() => session.deleteFile()}>
            Delete
          </button>
        </span>
      </div>
      <div class={isTest ? "editor is-test" : "editor"} ref={host} />
      <div class="files tests" role="group" aria-label="Tests, to read">
        <div class="file-list">
          <span aria-hidden="true">test/</span>
          {tabs("test/")}
        </div>
      </div>
    </section>
  );
}
