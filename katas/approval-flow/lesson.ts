import type { KataLesson } from "@pattern-katas/lesson";

export default {
  title: "Approval Flow",
  order: 2,
  aliases: ["approval", "approvals"],
  smells: [
    "several booleans that together mean one status",
    "a flag that switches validation off",
    "error messages kept on a shared model",
  ],
  wishes: ["turn flags into a state machine", "validate one model differently for each caller"],
  related: ["state", "decorator", "form-object", "result", "ledger-service"],
  debrief: [
    {
      question:
        '"Not twice by one user" stayed in the proposal, and "not by the author" moved out. How do you tell which is which?',
      answer:
        "Ask whether any caller may ever break the rule. Old proposals really were approved by their authors, so that is policy. One person counted twice makes `approved` a lie whoever is calling, so the model keeps that rule.",
    },
    {
      question:
        "The proposal and the review both check that an action is in turn. Is that duplication?",
      answer:
        "They ask the same table, so they cannot disagree: one enforces the answer and the other explains it. The check for a second approval really is written twice. With many such rules, have the proposal return a code for its refusal, and let the review translate it.",
    },
    {
      question: "Why a table, and not a class for each status as in the State pattern?",
      answer:
        "These statuses differ in where they lead and in little else, and four rows show that at a glance. Classes are worth their cost once each status has data and behaviour of its own. The two `if`s for approvers in `perform` are the first sign: at five or six, think again.",
    },
  ],
} satisfies KataLesson;
