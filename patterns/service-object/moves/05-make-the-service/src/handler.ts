import type { Dependencies } from "./dependencies.ts";
import { SignUp } from "./sign-up.ts";

const STATUS = { invalid: 422, taken: 409 };

/** Caller: turns a request into an input, and a result into a response. */
export function createHandler(deps: Dependencies) {
  const signUp = new SignUp(deps);

  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const result = await signUp.call({
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
    });
    return result.ok
      ? Response.json({ id: result.user.id }, { status: 201 })
      : Response.json({ error: result.message }, { status: STATUS[result.reason] });
  };
}
