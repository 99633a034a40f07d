import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Tillbox keeps the old checkout under another name",
    refusedBy: "`createCheckout` returns a `Checkout` that pays through a `TillboxAdapter`.",
    edits: [
      {
        file: "index.ts",
        find: `
export class Checkout {
  readonly #tillbox: TillboxClient;
`,
        replace: `
class TillboxCheckout {
  readonly #tillbox: TillboxClient;
`,
      },
      {
        file: "index.ts",
        find: `
export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillbox);
}
`,
        replace: `
export function createCheckout(tillbox: TillboxClient): TillboxCheckout {
  return new TillboxCheckout(tillbox);
}

export type Outcome =
  | { status: "paid"; reference: string; chargedCents: number }
  | { status: "no-funds" | "declined" };

export interface Gateway {
  charge(cardToken: string, cents: number): Promise<Outcome>;
}

export class TillboxAdapter implements Gateway {
  constructor(private readonly client: TillboxClient) {}

  async charge(cardToken: string, cents: number): Promise<Outcome> {
    const amount = \`\${Math.trunc(cents / 100)}.\${String(cents % 100).padStart(2, "0")}\`;
    const reply = await new Promise<TillboxReply>((resolve, reject) => {
      this.client.sale(amount, cardToken, (error, r) => (error ? reject(error) : resolve(r)));
    });

    if (reply.code === "51") return { status: "no-funds" };
    if (reply.code === "05") return { status: "declined" };
    if (reply.code !== "00") throw new Error(\`Tillbox failed with code \${reply.code}.\`);
    if (!/^\\d+\\.\\d\\d$/.test(reply.amount)) {
      throw new Error(\`Tillbox approved \${reply.ref} for an unreadable amount: \${reply.amount}\`);
    }
    const chargedCents = Number(reply.amount.replace(".", ""));
    return { status: "paid", reference: reply.ref, chargedCents };
  }
}

interface Larkpay {
  createPayment(request: { source: string; amount: number }): Promise<{ id: string; amount: number }>;
}

export class LarkpayAdapter implements Gateway {
  constructor(private readonly client: Larkpay) {}

  async charge(source: string, cents: number): Promise<Outcome> {
    try {
      const { id, amount } = await this.client.createPayment({ source, amount: cents });
      return { status: "paid", reference: id, chargedCents: amount };
    } catch (error) {
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      if (code === "insufficient_funds") return { status: "no-funds" };
      if (code === "card_declined") return { status: "declined" };
      throw error;
    }
  }
}

export class Checkout {
  constructor(private readonly gateway: Gateway) {}

  async pay({ cardToken, totalCents }: Order): Promise<Receipt> {
    if (!Number.isSafeInteger(totalCents) || totalCents <= 0) {
      throw new RangeError(\`A total must be a positive whole number of cents, not \${totalCents}.\`);
    }
    const outcome = await this.gateway.charge(cardToken, totalCents);
    switch (outcome.status) {
      case "paid":
        return { paid: true, reference: outcome.reference, feeCents: outcome.chargedCents - totalCents };
      case "no-funds":
        return { paid: false, message: "That card has too little on it." };
      case "declined":
        return { paid: false, message: "That card was declined." };
    }
  }
}

`,
      },
    ],
  },
  {
    title: "The adapter wraps the old checkout, and reads its messages",
    refusedBy: "Only the adapters know a vendor's codes, and only the checkout words the messages.",
    edits: [
      {
        file: "index.ts",
        find: `
export class Checkout {
  readonly #tillbox: TillboxClient;
`,
        replace: `
class TillboxCheckout {
  readonly #tillbox: TillboxClient;
`,
      },
      {
        file: "index.ts",
        find: `export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(tillbox);
}
`,
        replace: `export function createCheckout(tillbox: TillboxClient): Checkout {
  return new Checkout(new TillboxAdapter(tillbox));
}

export type Outcome =
  | { status: "paid"; reference: string; chargedCents: number }
  | { status: "no-funds" | "declined" };

export interface Gateway {
  charge(cardToken: string, cents: number): Promise<Outcome>;
}

export class TillboxAdapter implements Gateway {
  constructor(private readonly client: TillboxClient) {}

  async charge(cardToken: string, cents: number): Promise<Outcome> {
    const receipt = await new TillboxCheckout(this.client).pay({ cardToken, totalCents: cents });
    if (!receipt.paid) return { status: receipt.message.includes("little") ? "no-funds" : "declined" };
    return { status: "paid", reference: receipt.reference, chargedCents: cents + receipt.feeCents };
  }
}

interface Larkpay {
  createPayment(request: { source: string; amount: number }): Promise<{ id: string; amount: number }>;
}

export class LarkpayAdapter implements Gateway {
  constructor(private readonly client: Larkpay) {}

  async charge(source: string, cents: number): Promise<Outcome> {
    try {
      const { id, amount } = await this.client.createPayment({ source, amount: cents });
      return { status: "paid", reference: id, chargedCents: amount };
    } catch (error) {
      const code = error instanceof Error && "code" in error ? error.code : undefined;
      if (code === "insufficient_funds") return { status: "no-funds" };
      if (code === "card_declined") return { status: "declined" };
      throw error;
    }
  }
}

export class Checkout {
  constructor(private readonly gateway: Gateway) {}

  async pay({ cardToken, totalCents }: Order): Promise<Receipt> {
    if (!Number.isSafeInteger(totalCents) || totalCents <= 0) {
      throw new RangeError(\`A total must be a positive whole number of cents, not \${totalCents}.\`);
    }
    const outcome = await this.gateway.charge(cardToken, totalCents);
    switch (outcome.status) {
      case "paid":
        return { paid: true, reference: outcome.reference, feeCents: outcome.chargedCents - totalCents };
      case "no-funds":
        return { paid: false, message: "That card has too little on it." };
      case "declined":
        return { paid: false, message: "That card was declined." };
    }
  }
}

`,
      },
    ],
  },
  {
    title: "Larkpay's client has a type, but its reply is `any`",
    refusedBy: "A gateway and Larkpay's client have types, and not `any`.",
    from: "solution",
    edits: [
      {
        file: "larkpay-adapter.ts",
        find: "Promise<{ id: string; amount: number }>",
        replace: "Promise<any>",
      },
    ],
  },
  {
    title: "A gateway has a type, but its answer is `any`",
    refusedBy: "A gateway and Larkpay's client have types, and not `any`.",
    from: "solution",
    edits: [
      { file: "gateway.ts", find: "Promise<Charge>", replace: "Promise<any>" },
      {
        file: "checkout.ts",
        find: "MESSAGES[charge.status]",
        replace: 'MESSAGES[charge.status as "no-funds" | "declined"]',
      },
    ],
  },
] satisfies Shortcut[];
