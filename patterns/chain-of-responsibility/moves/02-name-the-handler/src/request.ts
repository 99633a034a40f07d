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
