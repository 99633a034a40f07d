import { composeDigest, type Digest, type Email } from "./digest.ts";
import { HtmlFactory } from "./html.ts";
import { TextFactory } from "./text.ts";

export type { EmailFactory, Part } from "./email-factory.ts";
export { composeDigest, type Digest, type Email };

export const htmlFactory = new HtmlFactory();
export const textFactory = new TextFactory();

/** Kept for the callers that pass a name. The format is chosen here, once for the whole e-mail. */
export function digestEmail(digest: Digest, format: "html" | "text"): Email {
  return composeDigest(digest, format === "html" ? htmlFactory : textFactory);
}
