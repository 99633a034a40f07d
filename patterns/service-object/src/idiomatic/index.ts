import { InputError, service } from "@pattern-katas/service";
import * as z from "zod";
import { announce } from "../refactored/announce.ts";
import type { Dependencies } from "../refactored/dependencies.ts";
import { newUser } from "../refactored/new-user.ts";

export const SignUp = service("SignUp")
  .dependencies<Dependencies>()
  .inputs({ ...newUser.shape, source: z.string() })
  .outputs({ user: z.object({ id: z.int(), email: z.string(), name: z.string() }) })
  .rescue(InputError, (error) => {
    // Only our own form's fields are the user's mistake. Any other input error is a bug.
    const inForm = error.problems.every(({ path: [name = ""] }) => name in newUser.shape);
    if (error.service !== "SignUp" || !inForm) throw error;
    return { type: "invalid", message: error.problems.map(({ message }) => message).join(" ") };
  })
  .step("save", async ({ inputs: { email, name }, deps, fail }) => {
    const user = await deps.saveUser({ email, name });
    return user ? { user } : fail({ type: "taken", message: "That address has an account." });
  })
  .afterCommit("announce", ({ inputs, outputs, deps }) =>
    announce(outputs.user, inputs.source, deps),
  );

export function createHandler(deps: Dependencies) {
  const signUp = SignUp.with(deps);

  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const result = await signUp.call({
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
      source: "the website",
    });
    if (result.ok) return Response.json({ id: result.value.user.id }, { status: 201 });
    const { type, message } = result.error;
    return Response.json({ error: message }, { status: type === "taken" ? 409 : 422 });
  };
}
