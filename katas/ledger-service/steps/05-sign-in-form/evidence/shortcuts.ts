import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Signing in is done in the handler",
    refusedBy:
      "Signing in is a service: the function that checks the password knows nothing of HTTP.",
    from: "solution",
    edits: [
      {
        file: "app.ts",
        find: "async (c) => respond(c, signIn(deps, await readJson(c)), 201));",
        replace: `async (c) => {
    const { email, password } = await readJson(c);
    if (typeof email !== "string" || typeof password !== "string") {
      return c.json({ error: { type: "invalid", message: "Send both as text." } }, 422);
    }
    const user = store.findCredentials(db, email);
    if (!(await deps.passwords.verify(password, user?.passwordHash)) || !user) {
      return c.json({ error: { type: "sign_in_failed", message: "Wrong." } }, 401);
    }
    return c.json({ token: issueToken(db, user.id) }, 201);
  });`,
      },
      {
        file: "app.ts",
        find: 'import { signIn } from "./sign-in.ts";',
        replace: 'import { issueToken } from "./sessions.ts";',
      },
    ],
  },
] satisfies Shortcut[];
