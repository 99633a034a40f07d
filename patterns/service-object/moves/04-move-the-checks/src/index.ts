import type { Dependencies } from "./dependencies.ts";
import { signUp } from "./sign-up.ts";

export type { Dependencies, User } from "./dependencies.ts";
export type { SignUpResult } from "./sign-up.ts";

const STATUS = { invalid: 422, taken: 409 };

/** Caller: turns a request into an input, and a result into a response. */
export function createHandler(deps: Dependencies) {
  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const result = await signUp(deps, {
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
    });
    return result.ok
      ? Response.json({ id: result.user.id }, { status: 201 })
      : Response.json({ error: result.message }, { status: STATUS[result.reason] });
  };
}
