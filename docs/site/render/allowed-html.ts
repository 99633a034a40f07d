import type MarkdownIt from "markdown-it";

const DETAILS = /^(?:<details>|<\/details>|(?:<details>)?<summary>[^<>]*<\/summary>)$/;
const INLINE = /^<(?:br ?\/?|\/?(?:kbd|sub|sup))>/;

/**
 * With HTML turned off, every tag in a page is text. This lets the few that prose needs back in, and
 * makes each comment a `comment` token.
 */
export function allowedHtml(md: MarkdownIt): void {
  md.block.ruler.before(
    "paragraph",
    "allowed_html",
    (state, start, end, silent) => {
      const lineAt = (line: number) =>
        state.getLines(line, line + 1, state.blkIndent, false).trim();
      const isComment = lineAt(start).startsWith("<!--");
      if (!isComment && !DETAILS.test(lineAt(start))) return false;

      let last = start;
      if (isComment) {
        while (last < end && !lineAt(last).includes("-->")) last += 1;
        if (last === end || !lineAt(last).endsWith("-->")) return false;
      }
      if (silent) return true;

      const text = state.getLines(start, last + 1, state.blkIndent, false).trim();
      const token = state.push(isComment ? "comment" : "html_block", "", 0);
      token.content = isComment ? text.slice(4, -3).trim() : text.replaceAll('"', "&quot;");
      state.line = last + 1;
      return true;
    },
    { alt: ["paragraph"] },
  );

  md.inline.ruler.push("allowed_html", (state, silent) => {
    const [tag] = INLINE.exec(state.src.slice(state.pos, state.posMax)) ?? [];
    if (!tag) return false;
    if (!silent) state.push("html_inline", "", 0).content = tag;
    state.pos += tag.length;
    return true;
  });
}
