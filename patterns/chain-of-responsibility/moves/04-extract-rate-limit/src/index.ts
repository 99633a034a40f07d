import { RateLimit, SignIn } from "./checks.ts";
import type { ApiRequest, Reply, Settings } from "./request.ts";

export type { Handler, Next } from "./chain.ts";
export { RateLimit, SignIn };
export type { ApiRequest, Quota, Reply, Sessions, Settings } from "./request.ts";

export type Action = (request: ApiRequest) => Promise<Reply>;

export class Api {
  readonly #settings: Settings;
  readonly #routes = new Map<string, Action>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  route(path: string, action: Action): void {
    if (this.#routes.has(path)) throw new Error(`${path} already has a route. Use another path.`);
    this.#routes.set(path, action);
  }

  handle(request: ApiRequest): Promise<Reply> {
    return serve(request, this.#routes.get(request.path), this.#settings);
  }
}

async function serve(request: ApiRequest, action: Action | undefined, settings: Settings) {
  if (!action) return { status: 404, body: `Nothing answers ${request.path}.` };

  const { sessions, quota, maxBytes } = settings;
  return new SignIn(sessions).handle(request, (signedIn) =>
    new RateLimit(quota).handle(signedIn, async (charged) => {
      if (Buffer.byteLength(request.body) > maxBytes) {
        return { status: 413, body: `Send at most ${maxBytes} bytes.` };
      }
      return action(charged);
    }),
  );
}
