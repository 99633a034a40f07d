import * as z from "zod";
import type { Deps } from "./deps.ts";
import { mustBe, parseForm } from "./form.ts";
import { query } from "./query.ts";
import { fail, succeed } from "./result.ts";
import { issueToken } from "./sessions.ts";
import { findCredentials } from "./store.ts";

const signInForm = z.object({
  email: z.string(mustBe("text")).trim(),
  password: z.string(mustBe("text")),
});

export async function signIn({ db, passwords }: Deps, input: unknown) {
  const form = parseForm(signInForm, input);
  if (!form.ok) return form;

  const { email, password } = form.value;
  const user = await query(db, findCredentials, email);
  // One message and one cost, so that neither gives away which addresses are known.
  const matches = await passwords.verify(password, user?.passwordHash);
  if (!user || !matches) return fail("sign_in_failed", "The e-mail address or password is wrong.");
  return succeed({ token: await query(db, issueToken, user.id) });
}
