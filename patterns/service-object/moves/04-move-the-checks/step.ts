import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move the checks in too",
  reason: "No caller can sign someone up without the website's rules.",
  refactoring: "Move Statements into Function",
  hints: [
    "What would happen to a row with a bad address?",
    "The handler only reads the two fields from the form. It already has a status for each reason.",
    '`if (!fields.success) return { ok: false, reason: "invalid", message };`, where `message` joins the messages of the issues.',
  ],
} satisfies Move;
