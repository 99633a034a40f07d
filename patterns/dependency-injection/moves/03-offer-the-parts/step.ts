import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Offer the parts one by one",
  reason: "Another till will be able to take some of our parts and bring the rest.",
  hints: [
    "Which classes can code outside `src/` reach today?",
    "Export the three classes of `files.ts` again from `src/index.ts`.",
    '`export { CreditGateway, FileStock, OutboxNotifier } from "./files.ts";`',
  ],
} satisfies Move;
