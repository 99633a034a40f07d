// From the page's address to the work that it should show.
import { stepAt } from "@pattern-katas/lesson/model";
import type { Forms } from "./lesson-pack.ts";
import { Practice } from "./practice.ts";
import { keyOf } from "./saved/format.ts";
import type { Shelf } from "./saved/shelf.ts";
import { Store } from "./saved/store.ts";
import { hasLink, LinkError, nameOfLink, readLink } from "./share/link.ts";

export interface Opened {
  readonly practice: Practice;
  /** Set when `practice` is the code of a link. It opens the learner's own work. */
  readonly openOwn?: () => Practice;
}

export function open(
  forms: Forms,
  shelf: Shelf,
  { search, hash }: Pick<URL, "search" | "hash">,
): Opened {
  const { id } = forms.challenge;
  const wanted = (new URLSearchParams(search).has("guided") && forms.guided) || forms.challenge;
  const openOwn = () =>
    new Practice(forms, new Store(shelf, keyOf(id)), { step: stepAt(wanted, 1).slug });

  if (!hasLink(hash)) {
    const practice = openOwn();
    practice.changeForm(wanted);
    return { practice };
  }
  try {
    const { lesson, step, code } = readLink(hash);
    if (lesson !== id)
      throw new LinkError("This link holds code for another lesson. Ask for it again.");
    const isKnown = [forms.challenge, forms.guided].some((form) => form?.slugs.includes(step));
    const store = new Store(shelf, `${keyOf(id)}/link/${nameOfLink(hash)}`);
    const practice = new Practice(forms, store, {
      step: isKnown ? step : stepAt(wanted, 1).slug,
      code,
    });
    if (!isKnown)
      practice.notice =
        "This link is for a step that the lesson no longer has. Choose the nearest.";
    return { practice, openOwn };
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    const practice = openOwn();
    practice.notice = `${error.message} What you see is your own work.`;
    return { practice };
  }
}
