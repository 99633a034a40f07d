import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The constructor returns the proposal",
    refusedBy:
      "A review is an object of its own, and passes `perform` on to the proposal's `perform`.",
    edits: [
      {
        file: "index.ts",
        append: `
export class Review {
  constructor(proposal: object) {
    return proposal;
  }
}
`,
      },
    ],
  },
] satisfies Shortcut[];
