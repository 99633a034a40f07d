import { announce } from "./announce.ts";
import type { Dependencies } from "./dependencies.ts";
import { newUser } from "./new-user.ts";

export type { Dependencies, User } from "./dependencies.ts";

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
