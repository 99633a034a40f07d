import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Refuse a user who is not there",
  reason:
    "A service has callers that the handler never had, so it checks what the handler assumed.",
  hints: [
    "`src/store.ts` has the query. Which of the present checks would hide this one if it came first?",
    "Add the type and its status, and check for the user before you look for the account.",
    '`if (!store.userExists(db, userId)) return fail("user_not_found", "…");`',
  ],
} satisfies KataStep;
