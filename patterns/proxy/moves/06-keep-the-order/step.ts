import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Keep the calls in order",
  reason: "A proxy must behave like the real account, where no call overtakes another.",
  finished: ["src/access.ts"],
  hints: [
    "What must a call wait for, apart from its own audit?",
    "Keep the promise of the latest check. Start each new check at once, but let it end only after that one has settled.",
    "`const checked = check(method, args); latest = Promise.allSettled([latest, checked]).then(() => checked); return latest;`",
  ],
} satisfies Move;
