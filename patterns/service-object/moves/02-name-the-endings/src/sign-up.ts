import type { User } from "./dependencies.ts";

export type SignUpResult =
  | { ok: true; user: User }
  | { ok: false; reason: "invalid" | "taken"; message: string };
