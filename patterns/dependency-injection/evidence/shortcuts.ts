import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The constructor still builds the files when given a second argument",
    refusedBy: "`OrderProcessor` knows nothing of files: `createShop` builds its three parts.",
    edits: [
      {
        file: "index.ts",
        find: `
export class OrderProcessor {
  readonly #stock: FileStock;
  readonly #gateway: CreditGateway;
  readonly #notifier: OutboxNotifier;

  constructor(dataDir: string) {
    this.#stock = new FileStock(join(dataDir, "stock.json"));
`,
        replace: `
export interface Parts {
  stock: {
    reserve(sku: string, quantity: number): Promise<boolean>;
    release(sku: string, quantity: number): Promise<void>;
  };
  gateway: { charge(customer: string, cents: number): Promise<boolean> };
  notifier: { send(customer: string, text: string): Promise<void> };
}

export class OrderProcessor {
  readonly #stock: Parts["stock"];
  readonly #gateway: Parts["gateway"];
  readonly #notifier: Parts["notifier"];

  constructor(parts: Partial<Parts>, dataDir?: string) {
    if (dataDir === undefined) {
      if (!parts.stock) throw new Error("No stock.");
      if (!parts.gateway) throw new Error("No gateway.");
      if (!parts.notifier) throw new Error("No notifier.");
      this.#stock = parts.stock;
      this.#gateway = parts.gateway;
      this.#notifier = parts.notifier;
      return;
    }
    this.#stock = new FileStock(join(dataDir, "stock.json"));
`,
      },
      {
        file: "index.ts",
        find: `export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(dataDir);
}
`,
        replace: `export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor({}, dataDir);
}
`,
      },
    ],
  },
  {
    title: "The parts are `any`",
    refusedBy: "The three parts have types that fit anyone's parts, and not `any`.",
    edits: [
      {
        file: "index.ts",
        find: `export class OrderProcessor {
  readonly #stock: FileStock;
  readonly #gateway: CreditGateway;
  readonly #notifier: OutboxNotifier;

  constructor(dataDir: string) {
    this.#stock = new FileStock(join(dataDir, "stock.json"));
    this.#gateway = new CreditGateway(join(dataDir, "credit.json"));
    this.#notifier = new OutboxNotifier(join(dataDir, "outbox.jsonl"));
  }
`,
        replace: `export class OrderProcessor {
  constructor(private readonly parts: any) {
    for (const name of ["stock", "gateway", "notifier"] as const) {
      if (!parts[name]) throw new TypeError(\`The \${name} is missing.\`);
    }
  }
`,
      },
      {
        file: "index.ts",
        find: `    const { customer, sku, quantity, cents } = order;
    if (!(await this.#stock.reserve(sku, quantity))) return { status: "out-of-stock" };

`,
        replace: `    const { customer, sku, quantity, cents } = order;
    if (!(await this.parts.stock.reserve(sku, quantity))) return { status: "out-of-stock" };

`,
      },
      {
        file: "index.ts",
        find: `    try {
      isPaid = await this.#gateway.charge(customer, cents);
    } catch (chargeError) {
      try {
        await this.#stock.release(sku, quantity);
      } catch (releaseError) {
`,
        replace: `    try {
      isPaid = await this.parts.gateway.charge(customer, cents);
    } catch (chargeError) {
      try {
        await this.parts.stock.release(sku, quantity);
      } catch (releaseError) {
`,
      },
      {
        file: "index.ts",
        find: `    if (!isPaid) {
      await this.#stock.release(sku, quantity);
      return { status: "declined" };
`,
        replace: `    if (!isPaid) {
      await this.parts.stock.release(sku, quantity);
      return { status: "declined" };
`,
      },
      {
        file: "index.ts",
        find: `    try {
      await this.#notifier.send(customer, \`On its way: \${quantity} × \${sku}\`);
      return { status: "placed" };
`,
        replace: `    try {
      await this.parts.notifier.send(customer, \`On its way: \${quantity} × \${sku}\`);
      return { status: "placed" };
`,
      },
      {
        file: "index.ts",
        find: `export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor(dataDir);
}
`,
        replace: `export function createShop(dataDir: string): OrderProcessor {
  return new OrderProcessor({
    stock: new FileStock(join(dataDir, "stock.json")),
    gateway: new CreditGateway(join(dataDir, "credit.json")),
    notifier: new OutboxNotifier(join(dataDir, "outbox.jsonl")),
  });
}
`,
      },
    ],
  },
  {
    title: "One of the parts is typed as `any`",
    refusedBy: "The three parts have types that fit anyone's parts, and not `any`.",
    from: "solution",
    edits: [
      {
        file: "collaborators.ts",
        find: "readonly gateway: Gateway;",
        replace: "readonly gateway: any;",
      },
    ],
  },
] satisfies Shortcut[];
