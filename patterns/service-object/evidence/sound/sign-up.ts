import * as z from "zod";

export interface User {
  readonly id: number;
  readonly email: string;
  readonly name: string;
}

export interface Dependencies {
  /** Resolves to undefined if the address already has an account. */
  readonly saveUser: (fields: { email: string; name: string }) => Promise<User | undefined>;
  readonly sendMail: (to: string, text: string) => Promise<void>;
  readonly tellSales: (text: string) => Promise<void>;
  readonly log: (line: string) => unknown;
}

const newUser = z.object({
  email: z.string().trim().toLowerCase().pipe(z.email("Enter a valid e-mail address.")),
  name: z
    .string()
    // A line break would let a name add lines of its own to the mail and to the notice.
    .overwrite((name) => name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " "))
    .trim()
    .regex(/[^\s\p{Default_Ignorable_Code_Point}]/u, "Enter a name."),
});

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
      "Welcome mail": () => deps.sendMail(user.email, `Welcome, ${user.name}.`),
      "Sales notice": () => deps.tellSales(`${user.name} signed up from ${source}.`),
    };
    for (const [what, send] of Object.entries(followUps)) {
      try {
        await send();
      } catch (error) {
        await tryToLog(deps, `${what} for user ${user.id} failed: ${String(error)}`);
      }
    }
    await tryToLog(deps, `Signed up user ${user.id}.`);
    return { ok: true, user };
  }
}

async function tryToLog(deps: Pick<Dependencies, "log">, line: string): Promise<void> {
  try {
    await deps.log(line);
  } catch {
    // There is nowhere left to report this, and the user has still signed up.
  }
}
