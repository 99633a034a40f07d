import { type Family, html } from "../src/idiomatic/index.ts";

export function footer<Part>({ link, list }: Family<Part>): Part[] {
  return [
    list([link("Help", "https://example.com/help")]),
    // @ts-expect-error A link from another family is not a Part.
    list([html.link("Help", "https://example.com/help")]),
    // @ts-expect-error Nor is text that no family has escaped.
    list(["R&D"]),
  ];
}
