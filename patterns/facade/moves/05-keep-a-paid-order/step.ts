import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep a paid order, whatever fails later",
  reason: "A flaw that all three copies had is mended in one place.",
  hints: [
    "What would a customer do after seeing that error?",
    "Give the call of `reportError` a `try` of its own. There is nobody left to tell, so its `catch` is empty.",
    "`try { await this.#services.reportError(error); } catch {}`, with a comment that says why.",
  ],
} satisfies Move;
