import type { ApiRequest, Reply } from "./request.ts";

export type Next = (request: ApiRequest) => Promise<Reply>;

/** Handler: answers the request itself, or passes it on and returns what comes back. */
export interface Handler {
  handle(request: ApiRequest, next: Next): Promise<Reply>;
}

export interface Chain {
  send(request: ApiRequest): Promise<Reply>;
}

/** Joins a handler to its successor. The handler keeps no link, so routes can share it. */
class Link implements Chain {
  readonly #handler: Handler;
  readonly #successor: Chain;

  constructor(handler: Handler, successor: Chain) {
    this.#handler = handler;
    this.#successor = successor;
  }

  async send(request: ApiRequest): Promise<Reply> {
    return this.#handler.handle(request, (forwarded) => this.#successor.send(forwarded));
  }
}

/** The end of every chain: answers whatever no handler did. */
export const notFound: Chain = {
  send: async ({ path }) => ({ status: 404, body: `Nothing answers ${path}.` }),
};

export function chainOf(handlers: readonly Handler[]): Chain {
  return handlers.reduceRight((successor, handler) => new Link(handler, successor), notFound);
}
