import { useLayoutEffect, useReducer } from "preact/hooks";
import type { LessonPack } from "../lesson-pack.ts";
import type { Session } from "../session.ts";
import { Banners } from "./banners.tsx";
import { Brief } from "./brief.tsx";
import { Code } from "./code.tsx";
import { Dialogs } from "./dialogs.tsx";
import { Header } from "./header.tsx";
import { VerdictPanel } from "./verdict.tsx";

export function App({ session, pack, base }: { session: Session; pack: LessonPack; base: string }) {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const { practice } = session;

  useLayoutEffect(() => {
    session.onChange = redraw;
    // These last as long as the page does.
    for (const type of ["storage", "pageshow", "focus"])
      addEventListener(type, () => practice.catchUp());
    addEventListener("hashchange", () => location.reload());
    addEventListener("beforeunload", (event) => {
      if (practice.store.shelf.hasUnsaved) event.preventDefault();
    });
  }, []);

  // A reload must come back to the same form of the lesson.
  const search = practice.lesson.challenge ? "?guided" : "";
  useLayoutEffect(() => {
    history.replaceState(
      null,
      "",
      location.pathname + search + (session.isFromLink ? location.hash : ""),
    );
  }, [search]);

  return (
    <>
      <Header session={session} base={base} lessonHref={pack.href} />
      <main>
        <Banners session={session} />
        <div class="panes">
          <Brief session={session} pack={pack} />
          <Code session={session} />
          <VerdictPanel session={session} />
        </div>
      </main>
      <Dialogs session={session} pack={pack} />
    </>
  );
}
