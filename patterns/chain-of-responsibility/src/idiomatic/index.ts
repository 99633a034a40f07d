import type { ApiRequest, Next, Quota, Reply, Sessions } from "../refactored/index.ts";
import { callerOf, withUser } from "../refactored/request.ts";

/** Handler: a function, which web frameworks call middleware. */
export type Middleware = (request: ApiRequest, next: Next) => Promise<Reply>;

export function compose([first, ...rest]: readonly Middleware[]): Next {
  if (!first) return async ({ path }) => ({ status: 404, body: `Nothing answers ${path}.` });

  const successor = compose(rest);
  return async (request) => {
    let passedOn = false;
    return first(request, async (forwarded) => {
      if (passedOn) {
        throw new Error(`A handler for ${request.path} called next twice. Keep the first reply.`);
      }
      passedOn = true;
      return successor(forwarded);
    });
  };
}

export function signIn(sessions: Sessions): Middleware {
  return async (request, next) => {
    const user = request.token ? await sessions.userFor(request.token) : undefined;
    if (user === undefined) return { status: 401, body: "Sign in first." };
    return next(withUser(request, user));
  };
}

export function rateLimit(quota: Quota): Middleware {
  return async (request, next) => {
    if (await quota.take(callerOf(request))) return next(request);
    return { status: 429, body: "Too many requests. Try again later." };
  };
}

export function bodyLimit(maxBytes: number): Middleware {
  if (!Number.isInteger(maxBytes) || maxBytes < 0) {
    throw new RangeError(`The body limit is ${maxBytes}. Give a whole number of bytes, 0 or more.`);
  }
  return async (request, next) => {
    if (Buffer.byteLength(request.body) <= maxBytes) return next(request);
    return { status: 413, body: `Send at most ${maxBytes} bytes.` };
  };
}

/** Works on the way back, so it sees the reply of whichever later handler gave one. */
export function accessLog(write: (line: string) => unknown): Middleware {
  // Escape the path, so that a line break in it cannot forge a second entry.
  const log = async ({ ip, path }: ApiRequest, outcome: number | "failed") =>
    write(`${ip} ${JSON.stringify(path).slice(1, -1)} ${outcome}`);

  return async (request, next) => {
    let reply: Reply | undefined;
    try {
      reply = await next(request);
      return reply;
    } finally {
      // A broken log must not turn a saved note into an error.
      log(request, reply?.status ?? "failed").catch(() => {});
    }
  };
}
