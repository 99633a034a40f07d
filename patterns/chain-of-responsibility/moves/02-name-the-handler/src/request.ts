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
