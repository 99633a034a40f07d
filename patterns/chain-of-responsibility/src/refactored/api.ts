import { type Chain, chainOf, type Handler, notFound } from "./chain.ts";
import { BodyLimit, RateLimit, SignIn } from "./checks.ts";
import { type Action, type ApiRequest, type Reply, type Settings, withUser } from "./request.ts";

/** Client: passes a request to the first link, and never learns which one answered. */
export class Api {
  readonly #usualChecks: readonly Handler[];
  readonly #routes = new Map<string, Chain>();

  constructor({ sessions, quota, maxBytes }: Settings) {
    this.#usualChecks = [new SignIn(sessions), new RateLimit(quota), new BodyLimit(maxBytes)];
  }

  route(path: string, action: Action): void {
    this.chain(path, [...this.#usualChecks, { handle: (request) => action(request) }]);
  }

  chain(path: string, handlers: readonly Handler[]): void {
    if (this.#routes.has(path)) throw new Error(`${path} already has a route. Use another path.`);
    this.#routes.set(path, chainOf(handlers));
  }

  handle(request: ApiRequest): Promise<Reply> {
    // A chain may have no sign-in, so a `user` that came from outside must not reach it.
    return (this.#routes.get(request.path) ?? notFound).send(withUser(request, undefined));
  }
}
