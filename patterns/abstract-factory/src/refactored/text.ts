import type { EmailFactory, Part } from "./email-factory.ts";

export class TextFactory implements EmailFactory {
  readonly contentType = "text/plain";

  createHeading(text: string): Part {
    return { render: () => `== ${oneLine(text)} ==` };
  }

  createLink(label: string, url: string): Part {
    return { render: () => `${oneLine(label)} <${url}>` };
  }

  createList(links: readonly Part[]): Part {
    return { render: () => links.map((link) => `* ${link.render()}`).join("\n") };
  }
}

// A line break would let a member's title pose as a line of ours, such as the unsubscribe link.
export function oneLine(text: string): string {
  return text.replace(/[\n\v\f\r\u0085\u2028\u2029]+/g, " ");
}
