import type { KataLesson } from "@pattern-katas/lesson";

export default {
  title: "Starter Title",
  smells: ["one function does two jobs"],
  wishes: ["reuse half of a function"],
  debrief: [
    { question: "Which step could a test see?", answer: "The first, which added an export." },
    { question: "Was the second worth it?", answer: "Only if your team reads `reduce` easily." },
  ],
} satisfies KataLesson;
