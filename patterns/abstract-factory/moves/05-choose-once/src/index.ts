import type { Part } from "./email-factory.ts";
import { HtmlFactory } from "./html.ts";
import { TextFactory } from "./text.ts";

export type { EmailFactory, Part } from "./email-factory.ts";

export interface Digest {
  readonly title: string;
  readonly posts: readonly { readonly title: string; readonly url: string }[];
  readonly unsubscribeUrl: string;
}

export interface Email {
  readonly contentType: string;
  readonly body: string;
}

export const htmlFactory = new HtmlFactory();
export const textFactory = new TextFactory();

type Format = "html" | "text";

export function digestEmail(digest: Digest, format: Format): Email {
  const factory = format === "html" ? htmlFactory : textFactory;
  const links = digest.posts.map(({ title, url }) => factory.createLink(title, webAddress(url)));
  const parts: Part[] = [
    factory.createHeading(digest.title),
    ...(links.length > 0 ? [factory.createList(links)] : []),
    factory.createLink("Unsubscribe", webAddress(digest.unsubscribeUrl)),
  ];
  return {
    contentType: factory.contentType,
    body: parts.map((part) => part.render()).join("\n\n"),
  };
}

function webAddress(url: string): string {
  // Escaping cannot make a javascript: link safe, so the scheme is checked for every format.
  const href = URL.canParse(url) ? new URL(url).href : undefined;
  if (!href?.match(/^https?:/)) {
    throw new RangeError(`Cannot link to "${url}". Use a full http or https address.`);
  }
  return href;
}
