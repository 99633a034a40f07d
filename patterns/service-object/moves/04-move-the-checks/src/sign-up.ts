import { announce } from "./announce.ts";
import type { Dependencies, User } from "./dependencies.ts";
import { newUser } from "./new-user.ts";

export interface SignUpInput {
  readonly email: string;
  readonly name: string;
}

export type SignUpResult =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };

export async function signUp(
  deps: Dependencies,
  { email, name }: SignUpInput,
): Promise<SignUpResult> {
  const fields = newUser.safeParse({ email, name });
  if (!fields.success) {
    const message = fields.error.issues.map((issue) => issue.message).join(" ");
    return { ok: false, reason: "invalid", message };
  }

  const user = await deps.saveUser(fields.data);
  if (!user) return { ok: false, reason: "taken", message: "That address has an account." };

  await announce(user, deps);
  return { ok: true, user };
}
