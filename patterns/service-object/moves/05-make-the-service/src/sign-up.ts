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

/** Service object: one operation, for any caller. It keeps its collaborators, and nothing else. */
export class SignUp {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  async call({ email, name }: SignUpInput): Promise<SignUpResult> {
    const fields = newUser.safeParse({ email, name });
    if (!fields.success) {
      const message = fields.error.issues.map((issue) => issue.message).join(" ");
      return { ok: false, reason: "invalid", message };
    }

    const user = await this.#deps.saveUser(fields.data);
    if (!user) return { ok: false, reason: "taken", message: "That address has an account." };

    await announce(user, this.#deps);
    return { ok: true, user };
  }
}
