export { Api } from "./api.ts";
export type { Handler, Next } from "./chain.ts";
export { BodyLimit, RateLimit, SignIn } from "./checks.ts";
export type { Action, ApiRequest, Quota, Reply, Sessions, Settings } from "./request.ts";
