import type { Pack } from "../manifest.ts";
import { fullName, packageOf } from "../specifiers.ts";

/** Loose on purpose, so that downloads need not wait for a parser. One too many does no harm. */
const IMPORT = /\b(?:from|import|require)[\s(]*["'`]([\w@][\w@:./-]*)["'`]/g;

/** The packs that these texts import, and those that the packs do. */
export function packsFor(texts: Iterable<string>, packs: readonly Pack[]): Pack[] {
  const names = new Set<string>();
  for (const text of texts) {
    for (const [, specifier = ""] of text.matchAll(IMPORT)) {
      names.add(packageOf(fullName(specifier)));
    }
  }
  const found = new Set<Pack>();
  for (const name of names) {
    const pack = packs.find(({ provides }) => provides.includes(name));
    if (pack) found.add(pack);
    for (const need of pack?.needs ?? []) names.add(need);
  }
  return [...found];
}
