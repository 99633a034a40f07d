import type { Handler, Next } from "./chain.ts";
import {
  type ApiRequest,
  callerOf,
  type Quota,
  type Reply,
  type Sessions,
  withUser,
} from "./request.ts";

export class SignIn implements Handler {
  readonly #sessions: Sessions;

  constructor(sessions: Sessions) {
    this.#sessions = sessions;
  }

  async handle(request: ApiRequest, next: Next): Promise<Reply> {
    const user = request.token ? await this.#sessions.userFor(request.token) : undefined;
    if (user === undefined) return { status: 401, body: "Sign in first." };
    return next(withUser(request, user));
  }
}

export class RateLimit implements Handler {
  readonly #quota: Quota;

  constructor(quota: Quota) {
    this.#quota = quota;
  }

  async handle(request: ApiRequest, next: Next): Promise<Reply> {
    const allowed = await this.#quota.take(callerOf(request));
    if (!allowed) return { status: 429, body: "Too many requests. Try again later." };
    return next(request);
  }
}
