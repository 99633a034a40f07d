import { announce } from "./announce.ts";
import type { Dependencies, User } from "./dependencies.ts";

export interface SignUpInput {
  readonly email: string;
  readonly name: string;
}

export type SignUpResult =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };

export async function signUp(deps: Dependencies, fields: SignUpInput): Promise<SignUpResult> {
  const user = await deps.saveUser(fields);
  if (!user) return { ok: false, reason: "taken", message: "That address has an account." };

  await announce(user, deps);
  return { ok: true, user };
}
