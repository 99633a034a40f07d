import { type Chain, chainOf, notFound } from "./chain.ts";
import { BodyLimit, RateLimit, SignIn } from "./checks.ts";
import type { ApiRequest, Reply, Settings } from "./request.ts";

export type { Handler, Next } from "./chain.ts";
export { BodyLimit, RateLimit, SignIn };
export type { ApiRequest, Quota, Reply, Sessions, Settings } from "./request.ts";

export type Action = (request: ApiRequest) => Promise<Reply>;

export class Api {
  readonly #settings: Settings;
  readonly #routes = new Map<string, Chain>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  route(path: string, action: Action): void {
    if (this.#routes.has(path)) throw new Error(`${path} already has a route. Use another path.`);
    const { sessions, quota, maxBytes } = this.#settings;
    const checks = [new SignIn(sessions), new RateLimit(quota), new BodyLimit(maxBytes)];
    this.#routes.set(path, chainOf([...checks, { handle: (request) => action(request) }]));
  }

  handle(request: ApiRequest): Promise<Reply> {
    return (this.#routes.get(request.path) ?? notFound).send(request);
  }
}
