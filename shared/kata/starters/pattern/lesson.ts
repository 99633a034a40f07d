import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Starter Title",
  category: "behavioural",
  aliases: [],
  smells: ["the wording is fixed inside the function"],
  wishes: ["greet in any language"],
  related: [],
  hints: [
    "Which part of `greet` changes with the language?",
    "Take that part as a second parameter, with English as its default.",
    "`greet(name, wording = english)` returns `wording(name.trim())`.",
  ],
  traps: [
    {
      title: "The trimming is lost",
      problem: "It leaves with the English wording, and stray spaces reach the greeting.",
      caughtBy: "trims the name",
      edits: [{ file: "index.ts", find: "name.trim()", replace: "name" }],
    },
  ],
  debrief: [
    { question: "What can a caller do now?", answer: "Add a language without editing `greet`." },
    { question: "What did that cost?", answer: "One more parameter to understand." },
  ],
} satisfies PatternLesson;
