import * as z from "zod";

export const newUser = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email("Enter a valid e-mail address.")),
  name: z
    .string()
    // A line break would let a name add lines of its own to the mail and to the notice.
    .overwrite((name) => name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " "))
    .trim()
    .regex(/[^\s\p{Default_Ignorable_Code_Point}]/u, "Enter a name."),
});
