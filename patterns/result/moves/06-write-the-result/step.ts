import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Write the result",
  reason: "A success and a failure get one type, which can be read only by handling both.",
  hints: [
    "A success may hold 0, and a failure may hold nothing. What else can say which one it is?",
    "Write a generic class that keeps a flag beside the value or the error. `match` looks only at the flag.",
    "Keep `{ ok: true, value } | { ok: false, error }` in `Result<T, E>`. `success` returns a `Result<T, never>`, and `failure` a `Result<never, E>`.",
  ],
} satisfies Move;
