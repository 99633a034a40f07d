import type { ApiRequest, Reply } from "./request.ts";

export type Next = (request: ApiRequest) => Promise<Reply>;

/** Handler: answers the request itself, or passes it on and returns what comes back. */
export interface Handler {
  handle(request: ApiRequest, next: Next): Promise<Reply>;
}
