import type { EmailFactory, Part } from "./email-factory.ts";

export class HtmlFactory implements EmailFactory {
  readonly contentType = "text/html";

  createHeading(text: string): Part {
    return { render: () => `<h1>${escapeHtml(text)}</h1>` };
  }

  createLink(label: string, url: string): Part {
    return { render: () => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>` };
  }

  createList(links: readonly Part[]): Part {
    return {
      render: () => `<ul>${links.map((link) => `<li>${link.render()}</li>`).join("")}</ul>`,
    };
  }
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
