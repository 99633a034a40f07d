export interface ApiRequest {
  readonly path: string;
  readonly ip: string;
  readonly body: string;
  readonly token?: string;
  /** Filled in by the sign-in check, never from what the client sent. */
  readonly user?: string;
}

export interface Reply {
  readonly status: number;
  readonly body: string;
}

export interface Sessions {
  userFor(token: string): Promise<string | undefined>;
}

export interface Quota {
  /** Spends one of this caller's requests. False if they had none left. */
  take(caller: string): Promise<boolean>;
}

export interface Settings {
  readonly sessions: Sessions;
  readonly quota: Quota;
  readonly maxBytes: number;
}

export function withUser(request: ApiRequest, user: string | undefined): ApiRequest {
  // Name each field: a spread alone would miss the getters of a class.
  const { path, ip, body, token } = request;
  return { ...request, path, ip, body, token, user };
}

/** Whose quota to spend. A name that could be an IPv4 or IPv6 address is marked as a user's. */
export function callerOf({ user, ip }: ApiRequest): string {
  if (user === undefined) return ip;
  return /^\d+(\.\d+){3}$|:/.test(user) ? `user:${user}` : user;
}
