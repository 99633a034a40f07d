import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`SignUp` is a copy of the middle of the handler",
    refusedBy: "The handler leaves the checking and the signing up to `SignUp.call`.",
    edits: [
      {
        file: "index.ts",
        append: `
import type { User } from "./dependencies.ts";

export interface Applicant {
  readonly email: string;
  readonly name: string;
  readonly source: string;
}

export type Outcome =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };

export class SignUp {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  async call({ email, name, source }: Applicant): Promise<Outcome> {
    const deps = this.#deps;
    const fields = newUser.safeParse({ email, name });
    if (!fields.success) {
      const message = fields.error.issues.map((issue) => issue.message).join(" ");
      return { ok: false, reason: "invalid", message };
    }
    const user = await deps.saveUser(fields.data);
    if (!user) return { ok: false, reason: "taken", message: "That address has an account." };

    const followUps = {
      "Welcome mail": () => deps.sendMail(user.email, \`Welcome, \${user.name}.\`),
      "Sales notice": () => deps.tellSales(\`\${user.name} signed up from \${source}.\`),
    };
    for (const [what, send] of Object.entries(followUps)) {
      try {
        await send();
      } catch (error) {
        await tryToLog(deps, \`\${what} for user \${user.id} failed: \${String(error)}\`);
      }
    }
    await tryToLog(deps, \`Signed up user \${user.id}.\`);
    return { ok: true, user };
  }
}
`,
      },
    ],
  },
  {
    title: "The handler's body is shared, statuses and all",
    refusedBy: "`SignUp` deals in reasons, and only the handler in statuses.",
    edits: [
      {
        file: "index.ts",
        find: `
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
      await sendMail(user.email, \`Welcome, \${user.name}.\`);
    } catch (error) {
      await tryToLog({ log }, \`Welcome mail for user \${user.id} failed: \${String(error)}\`);
    }
    try {
      await tellSales(\`\${user.name} signed up from the website.\`);
    } catch (error) {
      await tryToLog({ log }, \`Sales notice for user \${user.id} failed: \${String(error)}\`);
    }
    await tryToLog({ log }, \`Signed up user \${user.id}.\`);
    return Response.json({ id: user.id }, { status: 201 });
  };
`,
        replace: `
async function handle({ saveUser, sendMail, tellSales, log }: Dependencies, row: Applicant) {
  const fields = newUser.safeParse(row);
  if (!fields.success) {
    const error = fields.error.issues.map(({ message }) => message).join(" ");
    return { status: 422, error };
  }

  const user = await saveUser(fields.data);
  if (!user) return { status: 409, error: "That address has an account." };

  try {
    await sendMail(user.email, \`Welcome, \${user.name}.\`);
  } catch (error) {
    await tryToLog({ log }, \`Welcome mail for user \${user.id} failed: \${String(error)}\`);
  }
  try {
    await tellSales(\`\${user.name} signed up from \${row.source}.\`);
  } catch (error) {
    await tryToLog({ log }, \`Sales notice for user \${user.id} failed: \${String(error)}\`);
  }
  await tryToLog({ log }, \`Signed up user \${user.id}.\`);
  return { status: 201, user };
}

export function createHandler(deps: Dependencies) {
  return async (request: Request): Promise<Response> => {
    const form = new URLSearchParams(await request.text());
    const row = {
      email: form.get("email") ?? "",
      name: form.get("name") ?? "",
      source: "the website",
    };
    const { status, user, error } = await handle(deps, row);
    return Response.json(user ? { id: user.id } : { error }, { status });
  };
`,
      },
      {
        file: "index.ts",
        append: `
import type { User } from "./dependencies.ts";

export interface Applicant {
  readonly email: string;
  readonly name: string;
  readonly source: string;
}

export type Outcome =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };

export class SignUp {
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
  }

  async call(row: Applicant): Promise<Outcome> {
    const { status, user, error = "" } = await handle(this.#deps, row);
    if (user) return { ok: true, user };
    return { ok: false, reason: status === 409 ? "taken" : "invalid", message: error };
  }
}
`,
      },
    ],
  },
] satisfies Shortcut[];
