import * as z from "zod";
import { announce } from "./announce.ts";

export interface User {
  readonly id: number;
  readonly email: string;
  readonly name: string;
}

export interface Dependencies {
  /** Resolves to undefined if the address already has an account. */
  readonly saveUser: (fields: { email: string; name: string }) => Promise<User | undefined>;
  readonly sendMail: (to: string, text: string) => Promise<void>;
  readonly tellSales: (text: string) => Promise<void>;
  readonly log: (line: string) => unknown;
}

const newUser = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email("Enter a valid e-mail address.")),
  name: z
    .string()
    // A line break would let a name add lines of its own to the mail and to the notice.
    .overwrite((name) => name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " "))
    .trim()
    .regex(/[^\s\p{Default_Ignorable_Code_Point}]/u, "Enter a name."),
});

export function createHandler(deps: Dependencies) {
  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const fields = newUser.safeParse({
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
    });
    if (!fields.success) {
      const error = fields.error.issues.map(({ message }) => message).join(" ");
      return Response.json({ error }, { status: 422 });
    }

    const user = await deps.saveUser(fields.data);
    if (!user) return Response.json({ error: "That address has an account." }, { status: 409 });

    await announce(user, deps);
    return Response.json({ id: user.id }, { status: 201 });
  };
}
