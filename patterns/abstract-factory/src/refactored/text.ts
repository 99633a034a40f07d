import type { EmailFactory, Part } from "./email-factory.ts";

export class TextFactory implements EmailFactory {
  readonly contentType = "text/plain";

  createHeading(text: string): Part {
    return { render: () => `== ${text} ==` };
  }

  createLink(label: string, url: string): Part {
    return { render: () => `${label} <${url}>` };
  }

  createList(links: readonly Part[]): Part {
    return { render: () => links.map((link) => `* ${link.render()}`).join("\n") };
  }
}
