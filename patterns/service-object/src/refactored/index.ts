export type { Dependencies, User } from "./dependencies.ts";
export { createHandler } from "./handler.ts";
export { SignUp, type SignUpInput, type SignUpResult } from "./sign-up.ts";
