import type { Action, ApiRequest, Next, Reply, Settings } from "../refactored/index.ts";
import { withUser } from "../refactored/request.ts";
import { bodyLimit, compose, type Middleware, rateLimit, signIn } from "./index.ts";

export class Api {
  readonly #usualChecks: readonly Middleware[];
  readonly #routes = new Map<string, Next>();

  constructor({ sessions, quota, maxBytes }: Settings) {
    this.#usualChecks = [signIn(sessions), rateLimit(quota), bodyLimit(maxBytes)];
  }

  route(path: string, action: Action): void {
    this.use(path, [...this.#usualChecks, (request) => action(request)]);
  }

  use(path: string, middleware: readonly Middleware[]): void {
    if (this.#routes.has(path)) throw new Error(`${path} already has a route. Use another path.`);
    this.#routes.set(path, compose(middleware));
  }

  handle(request: ApiRequest): Promise<Reply> {
    // A chain may have no sign-in, so a `user` that came from outside must not reach it.
    return (this.#routes.get(request.path) ?? compose([]))(withUser(request, undefined));
  }
}
