import type { Trouble } from "../saved/shelf.ts";
import type { Session } from "../session.ts";

const TROUBLE: Record<Trouble, string> = {
  full: "This browser's storage is full, so your work is not being saved. Press Download to keep it. Deleting old attempts, under Restore, makes room.",
  blocked:
    "This browser's storage is blocked, so your work is not being saved. Press Download to keep it before you leave.",
  newer:
    "Your saved work is from a newer version of the course, and has been left as it is. Reload to get that version. What you type here is not being saved: press Download to keep it.",
};

export function Banners({ session }: { session: Session }) {
  const { trouble } = session.practice.store.shelf;
  const ownWork = location.pathname + (session.practice.lesson.challenge ? "?guided" : "");
  return (
    <>
      {trouble && (
        <p class="banner trouble" role="alert">
          {TROUBLE[trouble]}
        </p>
      )}
      {session.isFromLink && (
        <p class="banner">
          This code came from a link. You can edit it here, and your own work is untouched.
          <button onClick={() => session.keepLink() && location.assign(ownWork)}>
            Keep as mine
          </button>
          <a href={ownWork}>Back to my work</a>
        </p>
      )}
    </>
  );
}
