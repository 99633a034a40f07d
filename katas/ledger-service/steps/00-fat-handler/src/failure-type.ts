import * as z from "zod";

export const failureType = z.enum(["invalid"]);
export type FailureType = z.output<typeof failureType>;
