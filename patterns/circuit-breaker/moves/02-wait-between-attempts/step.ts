import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Wait between attempts",
  reason: "A carrier that is struggling gets time to recover.",
  passes: ["waits 200 ms before the second attempt and 400 ms before the third"],
  finished: ["src/retry.ts"],
  hints: [
    "How do you turn a callback into something that you can await?",
    "Pass the clock to the loop, and wait after each failure but the last. A list of waits can replace the number of attempts.",
    "`await new Promise<void>((resolve) => clock.schedule(ms, resolve));`",
  ],
} satisfies Move;
