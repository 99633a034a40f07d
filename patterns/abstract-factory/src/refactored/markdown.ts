import type { EmailFactory, Part } from "./email-factory.ts";

/** Concrete factory: one family of parts, next to the escaping that they share. */
export class MarkdownFactory implements EmailFactory {
  readonly contentType = "text/markdown";

  createHeading(text: string): Part {
    return { render: () => `# ${escapeMarkdown(text)}` };
  }

  createLink(label: string, url: string): Part {
    return { render: () => `[${escapeMarkdown(label)}](${escapeAddress(url)})` };
  }

  createList(links: readonly Part[]): Part {
    return { render: () => links.map((link) => `- ${link.render()}`).join("\n") };
  }
}

export function escapeMarkdown(text: string): string {
  // A line break would end the heading, and let the rest start a block of its own.
  return text.replace(/[\r\n]+/g, " ").replace(/[\\`*_~#&<>[\]]/g, "\\$&");
}

export function escapeAddress(url: string): string {
  return url.replace(/[\\()&]/g, "\\$&");
}
