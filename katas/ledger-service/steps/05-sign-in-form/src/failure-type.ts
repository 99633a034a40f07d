import * as z from "zod";

export const failureType = z.enum([
  "invalid",
  "sign_in_failed",
  "user_not_found",
  "account_not_found",
  "category_not_found",
  "insufficient_funds",
]);
export type FailureType = z.output<typeof failureType>;
