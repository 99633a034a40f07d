/** A fenced block: the fence, the language and the content. */
export const FENCE = /^(?<fence>`{3,})(?<language>\w*)\n(?<content>[\s\S]*?)^\k<fence>$/gm;

/** A generated block: its name, and what was last written there. */
export const BLOCK = /^<!-- generated: (.+) -->\n[\s\S]*?^<!-- end -->$/gm;

/** The text under each `##` heading. What stands before the first has the key "". */
export function sectionsOf(markdown: string): ReadonlyMap<string, string> {
  // Blank out fenced code, where a line may look like a heading, and keep the offsets.
  const prose = markdown.replace(FENCE, (block) => " ".repeat(block.length));
  const sections = new Map<string, string>();
  let title = "";
  let start = 0;
  for (const heading of prose.matchAll(/^## .+$/gm)) {
    sections.set(title, markdown.slice(start, heading.index).trim());
    title = heading[0].slice(3).trim();
    start = heading.index + heading[0].length;
  }
  return sections.set(title, markdown.slice(start).trim());
}

/** The first paragraph after the title, on one line. */
export function intentOf(markdown: string): string {
  const [, paragraph = ""] = markdown.split(/\n{2,}/);
  return paragraph.replaceAll("\n", " ").trim();
}

export function withoutCode(markdown: string): string {
  return markdown
    .replace(FENCE, "")
    .replace(/^<!--.*-->$/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
}
