import type { Dependencies } from "./dependencies.ts";
import { newUser } from "./new-user.ts";

export type { Dependencies, User } from "./dependencies.ts";

export function createHandler({ saveUser, sendMail, tellSales, log }: Dependencies) {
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

    const user = await saveUser(fields.data);
    if (!user) return Response.json({ error: "That address has an account." }, { status: 409 });

    try {
      await sendMail(user.email, `Welcome, ${user.name}.`);
    } catch (error) {
      await tryToLog({ log }, `Welcome mail for user ${user.id} failed: ${String(error)}`);
    }
    try {
      await tellSales(`${user.name} signed up from the website.`);
    } catch (error) {
      await tryToLog({ log }, `Sales notice for user ${user.id} failed: ${String(error)}`);
    }
    await tryToLog({ log }, `Signed up user ${user.id}.`);
    return Response.json({ id: user.id }, { status: 201 });
  };
}

async function tryToLog(deps: Pick<Dependencies, "log">, line: string): Promise<void> {
  try {
    await deps.log(line);
  } catch {
    // There is nowhere left to report this, and the user has still signed up.
  }
}
