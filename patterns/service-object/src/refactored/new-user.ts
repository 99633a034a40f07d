import * as z from "zod";

export const newUser = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email("Enter a valid e-mail address.")),
  name: z.string().trim().min(1, "Enter a name."),
});
