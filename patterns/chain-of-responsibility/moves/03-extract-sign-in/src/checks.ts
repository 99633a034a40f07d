import type { Handler, Next } from "./chain.ts";
import { type ApiRequest, type Reply, type Sessions, withUser } from "./request.ts";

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
