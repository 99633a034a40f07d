import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The handlers are pasted beside the old function",
    refusedBy:
      "`api.route` is a chain like any other: `SignIn`, `RateLimit`, `BodyLimit`, then the action.",
    edits: [
      {
        file: "index.ts",
        find: `
  handle(request: ApiRequest): Promise<Reply> {
    return serve(request, this.#routes.get(request.path), this.#settings);
`,
        replace: `
  readonly #chains = new Map<string, Handler[]>();

  chain(path: string, handlers: Handler[]): void {
    this.#chains.set(path, handlers);
  }

  handle(request: ApiRequest): Promise<Reply> {
    const chain = this.#chains.get(request.path);
    if (chain) return walk(chain, withUser(request, undefined));
    return serve(request, this.#routes.get(request.path), this.#settings);
`,
      },
      {
        file: "index.ts",
        append: `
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
    return { status: 413, body: \`Send at most \${this.maxBytes} bytes.\` };
  }
}

async function walk([first, ...rest]: readonly Handler[], request: ApiRequest): Promise<Reply> {
  if (!first) return { status: 404, body: \`Nothing answers \${request.path}.\` };
  let used = false;
  return first.handle(request, async (changed) => {
    if (used) throw new Error("A handler may call next only once.");
    used = true;
    return walk(rest, changed);
  });
}

`,
      },
    ],
  },
  {
    title: "The old function calls two handlers by hand",
    refusedBy: "Each check is written once, in its own handler.",
    edits: [
      {
        file: "index.ts",
        find: `
  handle(request: ApiRequest): Promise<Reply> {
    return serve(request, this.#routes.get(request.path), this.#settings);
`,
        replace: `
  readonly #chains = new Map<string, Handler[]>();

  chain(path: string, handlers: Handler[]): void {
    this.#chains.set(path, handlers);
  }

  handle(request: ApiRequest): Promise<Reply> {
    const chain = this.#chains.get(request.path);
    if (chain) return walk(chain, withUser(request, undefined));
    return serve(request, this.#routes.get(request.path), this.#settings);
`,
      },
      {
        file: "index.ts",
        find: `  const { sessions, quota, maxBytes } = settings;
  const user = request.token ? await sessions.userFor(request.token) : undefined;
  if (user !== undefined) {
    if (await quota.take(user)) {
      if (Buffer.byteLength(request.body) <= maxBytes) {
        return action(withUser(request, user));
      }
      return { status: 413, body: \`Send at most \${maxBytes} bytes.\` };
    }
    return { status: 429, body: "Too many requests. Try again later." };
  }
  return { status: 401, body: "Sign in first." };
}
`,
        replace: `  const { sessions, quota, maxBytes } = settings;
  return new SignIn(sessions).handle(request, (signedIn) =>
    new RateLimit(quota).handle(signedIn, async (paid) => {
      if (Buffer.byteLength(paid.body) <= maxBytes) return action(paid);
      return { status: 413, body: \`Send at most \${maxBytes} bytes.\` };
    }),
  );
}
`,
      },
      {
        file: "index.ts",
        append: `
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
    return { status: 413, body: \`Send at most \${this.maxBytes} bytes.\` };
  }
}

async function walk([first, ...rest]: readonly Handler[], request: ApiRequest): Promise<Reply> {
  if (!first) return { status: 404, body: \`Nothing answers \${request.path}.\` };
  let used = false;
  return first.handle(request, async (changed) => {
    if (used) throw new Error("A handler may call next only once.");
    used = true;
    return walk(rest, changed);
  });
}

`,
      },
    ],
  },
  {
    title: "One handler nests the three checks by hand",
    refusedBy:
      "`api.route` is a chain like any other: `SignIn`, `RateLimit`, `BodyLimit`, then the action.",
    from: "solution",
    edits: [
      {
        file: "api.ts",
        find: "#usualChecks: readonly Handler[]",
        replace: "#usualChecks: readonly [Handler, Handler, Handler]",
      },
      {
        file: "api.ts",
        find: "    this.chain(path, [...this.#usualChecks, { handle: (request) => action(request) }]);",
        replace:
          "    const [signIn, rate, size] = this.#usualChecks;\n    const handle: Action = (a) =>\n      signIn.handle(a, (b) => rate.handle(b, (c) => size.handle(c, action)));\n    this.chain(path, [{ handle }]);",
      },
    ],
  },
] satisfies Shortcut[];
