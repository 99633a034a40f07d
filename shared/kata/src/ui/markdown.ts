import { paint, wrap } from "./text.ts";

/** As much of Markdown as briefs and hints use: paragraphs, lists, quotes and code. */
export function renderMarkdown(markdown: string): string {
  return markdown
    .split(/^```.*\n([\s\S]*?)^```$/m)
    .flatMap((part, index) =>
      index % 2 === 1
        ? [paint("cyan", part.trimEnd().replace(/^/gm, "    "))]
        : part
            .split(/\n{2,}/)
            .flatMap((block) => (block.trim() ? [renderBlock(block.trim())] : [])),
    )
    .join("\n\n");
}

export function renderInline(text: string): string {
  return text
    .replace(/\s*\n\s*/g, " ")
    .replace(
      /`([^`]+)`|\*\*(.+?)\*\*|\[([^\]]+)\]\([^)]+\)/g,
      (whole, code?: string, bold?: string, label?: string) => {
        if (bold) return paint("bold", renderInline(bold));
        if (label) return renderInline(label);
        // With no colour to mark it, code keeps its backticks.
        const painted = paint("cyan", code ?? "");
        return painted === code ? whole : painted;
      },
    );
}

function renderBlock(block: string): string {
  if (block.startsWith("|")) return block;
  if (block.startsWith("#")) return wrap(paint("bold", block.replace(/^#+ /, "")));
  if (block.startsWith(">")) {
    const quoted = wrap(renderInline(block.replace(/^> ?/gm, "")), "  ");
    return quoted.replace(/^ {2}/gm, paint("dim", "│ "));
  }
  return block
    .split(/\n(?= *(?:-|\d+\.) )/)
    .map((item) => {
      const marker = /^ *(-|\d+\.) /.exec(item)?.[0] ?? "";
      return wrap(renderInline(item.slice(marker.length)), marker.replace("-", "•"));
    })
    .join("\n");
}
