import * as naive from "./naive/index.ts";
import { composeDigest, type Email, markdownFactory } from "./refactored/index.ts";

const digest = {
  title: "This week in R&D",
  posts: [{ title: "Why <b> is not *bold*", url: "https://example.com/b_(tag)" }],
  unsubscribeUrl: "https://example.com/stop",
};

function show({ contentType, body }: Email): void {
  console.log(`  ${contentType}\n${body.replace(/^(?=.)/gm, "    ")}`);
}

console.log("The naive code asks which format it is at every part:");
show(naive.digestEmail(digest, "html"));

console.log("\nThe refactored code is given one factory, and the escaping comes with it:");
show(composeDigest(digest, markdownFactory));
