import type { KataLesson } from "@pattern-katas/lesson";

export default {
  title: "Prime Strategy",
  order: 1,
  aliases: ["prime", "primes"],
  smells: ["a run of guard clauses that all answer one question"],
  wishes: ["practise refactoring in very small steps"],
  related: ["strategy", "chain-of-responsibility", "approval-flow"],
  debrief: [
    {
      question: "At which step would you have stopped, had this been code at work?",
      answer:
        "At step 0, until someone needed large primes, and even then replacing the loop would do. The list is worth its cost only when different callers need different strategies at the same time.",
    },
    {
      question: "Step 10 left `isPrime` alone. Which earlier steps made that possible?",
      answer:
        "Step 1 gave every guard one meaning, step 7 made them a list, and step 8 moved the list to another file. The four extractions did less than it seemed, as step 11 shows by undoing the classes.",
    },
    {
      question: "Can the strategies be put in any order, and can any be left out?",
      answer:
        "Any order gives the same answers, since none of them ever rules out a prime; order only changes the cost. Leaving one out is different: `hasDivisor` relies on `isEven` to rule out 8 and 10. The interface shows neither fact, so tests have to.",
    },
  ],
} satisfies KataLesson;
