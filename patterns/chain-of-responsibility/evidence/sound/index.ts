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

export type Action = (request: ApiRequest) => Promise<Reply>;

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

export type Next = (request: ApiRequest) => Promise<Reply>;

export interface Handler {
  handle(request: ApiRequest, next: Next): Promise<Reply>;
}

export class SignIn implements Handler {
  constructor(private readonly sessions: Sessions) {}

  async handle(request: ApiRequest, next: Next): Promise<Reply> {
    const user = request.token ? await this.sessions.userFor(request.token) : undefined;
    if (user === undefined) return { status: 401, body: "Sign in first." };
    return next(withUser(request, user));
  }
}

export class RateLimit implements Handler {
  constructor(private readonly quota: Quota) {}

  async handle(request: ApiRequest, next: Next): Promise<Reply> {
    if (await this.quota.take(request.user ?? request.ip)) return next(request);
    return { status: 429, body: "Too many requests. Try again later." };
  }
}

export class BodyLimit implements Handler {
  constructor(private readonly maxBytes: number) {}

  async handle(request: ApiRequest, next: Next): Promise<Reply> {
    if (Buffer.byteLength(request.body) <= this.maxBytes) return next(request);
    return { status: 413, body: `Send at most ${this.maxBytes} bytes.` };
  }
}

async function walk([first, ...rest]: readonly Handler[], request: ApiRequest): Promise<Reply> {
  if (!first) return { status: 404, body: `Nothing answers ${request.path}.` };
  let used = false;
  return first.handle(request, async (changed) => {
    if (used) throw new Error("A handler may call next only once.");
    used = true;
    return walk(rest, changed);
  });
}

export class Api {
  private readonly usual: readonly Handler[];
  private readonly table = new Map<string, readonly Handler[]>();

  constructor({ sessions, quota, maxBytes }: Settings) {
    this.usual = [new SignIn(sessions), new RateLimit(quota), new BodyLimit(maxBytes)];
  }

  route(path: string, action: Action): void {
    this.chain(path, [...this.usual, { handle: (request) => action(request) }]);
  }

  chain(path: string, handlers: readonly Handler[]): void {
    if (this.table.has(path)) throw new Error(`${path} already has a route. Use another path.`);
    this.table.set(path, [...handlers]);
  }

  handle(request: ApiRequest): Promise<Reply> {
    return walk(this.table.get(request.path) ?? [], withUser(request, undefined));
  }
}

function withUser(request: ApiRequest, user: string | undefined): ApiRequest {
  // Name each field: a spread alone would miss the getters of a class.
  const { path, ip, body, token } = request;
  return { ...request, path, ip, body, token, user };
}
