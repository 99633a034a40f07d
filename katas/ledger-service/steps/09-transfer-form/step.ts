import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Add the transfer form",
  reason: "A form follows what the user asks for. There is no table of transfers.",
  hints: [
    "The entry form already says what an id and an amount are. Share those, so that the limits stay the same.",
    "Make a `z.object` of the three fields, and add the rule about both accounts with `refine`.",
    '`.refine((t) => t.fromAccountId !== t.toAccountId, { path: ["toAccountId"], error: "must differ from fromAccountId" })`',
  ],
} satisfies KataStep;
