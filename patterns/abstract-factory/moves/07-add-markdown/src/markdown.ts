import type { EmailFactory, Part } from "./email-factory.ts";

/** Concrete factory: one family of parts. */
export class MarkdownFactory implements EmailFactory {
  readonly contentType = "text/markdown";

  createHeading(text: string): Part {
    return { render: () => `# ${text}` };
  }

  createLink(label: string, url: string): Part {
    return { render: () => `[${label}](${url})` };
  }

  createList(links: readonly Part[]): Part {
    return { render: () => links.map((link) => `- ${link.render()}`).join("\n") };
  }
}
