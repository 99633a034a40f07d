import type { Paragraph, Section } from "./index.ts";
import { countWords } from "./text.ts";
import type { Visitor } from "./visitor.ts";

/** Returns its counts and stores none, so one instance can serve every page. */
export class WordCounter implements Visitor<number> {
  visitSection({ title, children }: Section): number {
    return children.reduce((sum, child) => sum + child.accept(this), countWords(title));
  }

  visitParagraph({ text }: Paragraph): number {
    return countWords(text);
  }

  // Translators are paid by the word, and code is not translated.
  visitCodeBlock(): number {
    return 0;
  }
}
