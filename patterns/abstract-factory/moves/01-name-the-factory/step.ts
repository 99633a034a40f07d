import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a family of parts is",
  reason: "One interface lists everything that must be in the same format.",
  refactoring: "Extract Interface",
  finished: ["src/email-factory.ts"],
  hints: [
    "Search for `format ===`. Each match is one member of `EmailFactory`.",
    "Copy the three functions' signatures into an interface, without `format` and with `Part` for finished text. Add the content type.",
    "`export interface Part { render(): string; }`, and `export interface EmailFactory { readonly contentType: string; createHeading(text: string): Part; createLink(label: string, url: string): Part; createList(links: readonly Part[]): Part; }`",
  ],
} satisfies Move;
