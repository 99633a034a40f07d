import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Declare the entry on the service library",
  reason: "A service declares its inputs and outputs, and the library checks them on every call.",
  // Code that already calls the service fails this test, and only `switch-to-the-service` says why.
  // The test comes back there.
  remove: ["test/job-notices.test.ts"],
  retires: ["a job's notices wait for the job's own commit"],
  hints: [
    "Your form already describes four of the inputs, and your rules need not change.",
    "Take the inputs from `entryForm.shape`, and add `userId`. The step calls the function that holds your rules, and returns the value of its result.",
    '`baseService.extend("RecordEntry").inputs({ userId: z.int(), ...entryForm.shape }).outputs({ entryId: id, balance: z.int() }).step("book", ({ inputs, deps }) => orThrow(book(deps.db, inputs.userId, inputs)))`',
  ],
  traps: [
    {
      title: "The contract is looser than the form",
      problem:
        "The form has checked the amount, so any whole number seems enough here. But other services skip the form, and a negative expense creates money.",
      caughtBy: "RecordEntry throws when code skips the form and passes a negative amount",
      edits: [
        {
          file: "record-entry.ts",
          find: "...entryForm.shape",
          replace: "...entryForm.shape, amount: z.int()",
        },
      ],
    },
  ],
} satisfies KataStep;
