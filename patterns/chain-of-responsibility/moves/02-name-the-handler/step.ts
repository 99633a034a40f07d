import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say what a handler is",
  reason: "The three paragraphs have one shape, and it gets a name that Security can import.",
  refactoring: "Extract Interface",
  hints: [
    "A check must carry on without knowing what comes next. What could you pass it?",
    "`next` is a function from a request to a promise of a reply.",
    "`export interface Handler { handle(request: ApiRequest, next: Next): Promise<Reply>; }`",
  ],
} satisfies Move;
