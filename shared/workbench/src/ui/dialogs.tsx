import { under } from "@pattern-katas/lesson/model";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LessonPack } from "../lesson-pack.ts";
import type { Dialog, Session } from "../session.ts";
import { Attempts } from "./attempts.tsx";
import { fromCourse } from "./brief.tsx";
import { Diff } from "./diff.tsx";
import { FileName } from "./file-name.tsx";
import { Share } from "./share.tsx";

export function Dialogs({ session, pack }: { session: Session; pack: LessonPack }) {
  const { dialog, practice } = session;
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    if (!dialog) return element.current?.close();
    element.current?.showModal();
    element.current?.querySelector("input")?.select();
    element.current?.querySelector("input")?.focus();
  }, [dialog]);

  const contents: Record<Dialog, () => [title: string, body: ComponentChildren]> = {
    diff: () => [
      "Your code against our solution",
      <Diff yours={practice.code} ours={under("src", practice.step.files)} />,
    ],
    restore: () => ["Saved attempts", <Attempts session={session} />],
    share: () => ["A link to this code", <Share practice={practice} />],
    add: () => ["A new file", <FileName session={session} />],
    rename: () => ["A new name", <FileName session={session} from={session.path} />],
    debrief: () => [
      `You have finished ${practice.lesson.title}`,
      <div class="prose">
        <div {...fromCourse(pack.debriefHtml)} />
        <p class="buttons">
          {pack.next && (
            <a class="main" href={pack.next.href}>
              Go on to {pack.next.title}
            </a>
          )}
          <a href={pack.href}>Read the whole lesson</a>
        </p>
      </div>,
    ],
  };
  const [title, body] = dialog ? contents[dialog]() : [];
  // The event comes late, when another dialog may have opened.
  const onClose = () => !element.current?.open && session.openDialog(undefined);
  return (
    <dialog ref={element} class={dialog} aria-label={title} onClose={onClose}>
      {dialog && (
        <>
          <div class="dialog-top">
            <h2>{title}</h2>
            <button onClick={() => session.openDialog(undefined)}>Close</button>
          </div>
          {body}
        </>
      )}
    </dialog>
  );
}
