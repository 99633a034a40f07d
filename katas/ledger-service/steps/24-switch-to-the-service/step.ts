import type { KataStep } from "@pattern-katas/lesson";

export default {
  title: "Switch to the new service",
  reason: "The form answers a user's mistakes, and the service's contract catches a programmer's.",
  hints: [
    "`failureType` is a zod schema, so it can check a string while the code runs.",
    "Call the service with the form's values and `userId`. Write a helper that turns the library's result into yours: the transfer will need it too.",
    "`const result = await RecordEntry.with(deps).call({ ...form.value, userId });`. Return a failure as `fail(failureType.parse(result.error.type), result.error.message)`, and a success as `succeed(result.value)`. `transfer` ends with `attempt(() => transaction(deps.db, move))`, and passes its own `deps` to both entries.",
  ],
} satisfies KataStep;
