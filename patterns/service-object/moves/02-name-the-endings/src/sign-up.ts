import type { User } from "./dependencies.ts";

export interface SignUpInput {
  readonly email: string;
  readonly name: string;
}

export type SignUpResult =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };
