import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`Orders` wraps the old web checkout",
    refusedBy: "The shop's three channels order through `Orders.place`.",
    edits: [
      {
        file: "channels.ts",
        find: `  const quantity = Number(form.quantity);
  const { priceCents, available } = await stock.lookUp(form.sku);
`,
        replace: `  const quantity = Number(form.quantity);
  check(quantity);
  const { priceCents, available } = await stock.lookUp(form.sku);
`,
      },
      {
        file: "channels.ts",
        find: `  } catch (error) {
    await payments.refund(chargeId);
    throw error;
`,
        replace: `  } catch (error) {
    await refund(services, chargeId);
    throw error;
`,
      },
      {
        file: "channels.ts",
        find: `export async function phoneOrder(services: Services, caller: Customer, sku: string, count: number) {
  const item = await services.stock.lookUp(sku);
`,
        replace: `export async function phoneOrder(services: Services, caller: Customer, sku: string, count: number) {
  check(count);
  const item = await services.stock.lookUp(sku);
`,
      },
      {
        file: "channels.ts",
        find: `  } catch (error) {
    await services.payments.refund(reference);
    throw error;
`,
        replace: `  } catch (error) {
    await refund(services, reference);
    throw error;
`,
      },
      {
        file: "channels.ts",
        find: `  await stock.take(sku, 1).catch(async (error: unknown) => {
    await payments.refund(chargeId);
    throw error;
`,
        replace: `  await stock.take(sku, 1).catch(async (error: unknown) => {
    await refund(services, chargeId);
    throw error;
`,
      },
      {
        file: "channels.ts",
        append: `
export function check(quantity: number) {
  if (!Number.isInteger(quantity) || quantity < 1) throw new RangeError("Bad quantity.");
}

export async function refund(services: Services, chargeId: string) {
  await services.payments.refund(chargeId).catch(() => {
    throw new Error(\`Could not refund \${chargeId}.\`);
  });
}
`,
      },
      {
        file: "index.ts",
        find: 'import { phoneOrder, renew, webCheckout } from "./channels.ts";\n',
        replace: `import type { Customer, Subscription, WebForm } from "./channels.ts";
import { phoneOrder, renew, webCheckout } from "./channels.ts";
`,
      },
      {
        file: "index.ts",
        append: `
export class Orders {
  constructor(private services: Services) {}

  async place(customer: Customer, sku: string, quantity: number) {
    const { priceCents } = await this.services.stock.lookUp(sku);
    const page = await webCheckout(this.services, customer, { sku, quantity: String(quantity) });
    return { chargeId: page.slice("/thanks/".length), totalCents: priceCents * quantity };
  }
}

export function createChannels(orders: Pick<Orders, "place">) {
  return {
    async webCheckout(customer: Customer, form: WebForm) {
      const { chargeId } = await orders.place(customer, form.sku, Number(form.quantity));
      return \`/thanks/\${encodeURIComponent(chargeId)}\`;
    },
    async phoneOrder(caller: Customer, sku: string, count: number) {
      const { chargeId, totalCents } = await orders.place(caller, sku, count);
      return \`That comes to \${(totalCents / 100).toFixed(2)}. Your reference is \${chargeId}.\`;
    },
    async renew(subscription: Subscription) {
      const { customer, sku, deliveries } = subscription;
      await orders.place(customer, sku, 1);
      return { ...subscription, customer, sku, deliveries: deliveries + 1 };
    },
  };
}
`,
      },
    ],
  },
  {
    title: "`renew` keeps its own copy of the steps",
    refusedBy: "The steps of an order are written once, and so is each channel.",
    edits: [
      {
        file: "channels.ts",
        find: `
/** Returns the page to go to next. */
export async function webCheckout(services: Services, customer: Customer, form: WebForm) {
  const { stock, payments, mail, reportError } = services;
  const quantity = Number(form.quantity);
  const { priceCents, available } = await stock.lookUp(form.sku);
  if (available < quantity) throw new Error(\`Only \${available} of \${form.sku} left.\`);

  const chargeId = await payments.charge(customer.cardToken, priceCents * quantity);
  try {
    await stock.take(form.sku, quantity);
  } catch (error) {
    await payments.refund(chargeId);
    throw error;
  }
  await mail.send(customer.email, \`On its way: \${quantity} x \${form.sku}.\`).catch(reportError);
  return \`/thanks/\${encodeURIComponent(chargeId)}\`;
}

/** Returns what to read out to the caller. */
export async function phoneOrder(services: Services, caller: Customer, sku: string, count: number) {
  const item = await services.stock.lookUp(sku);
  if (item.available < count) throw new Error(\`Only \${item.available} of \${sku} left.\`);

  const totalCents = item.priceCents * count;
  const reference = await services.payments.charge(caller.cardToken, totalCents);
  try {
    await services.stock.take(sku, count);
  } catch (error) {
    await services.payments.refund(reference);
    throw error;
  }
  try {
    await services.mail.send(caller.email, \`On its way: \${count} x \${sku}.\`);
  } catch (error) {
    services.reportError(error);
  }
  return \`That comes to \${(totalCents / 100).toFixed(2)}. Your reference is \${reference}.\`;
}

/** Sends this month's bag, and returns the subscription with that delivery counted. */
`,
        replace: `
/** Sends this month's bag, and returns the subscription with that delivery counted. */
`,
      },
      {
        file: "channels.ts",
        find: `  await stock.take(sku, 1).catch(async (error: unknown) => {
    await payments.refund(chargeId);
    throw error;
`,
        replace: `  await stock.take(sku, 1).catch(async (error: unknown) => {
    await payments.refund(chargeId).catch(() => {
      throw new Error(\`Could not refund \${chargeId}.\`);
    });
    throw error;
`,
      },
      {
        file: "index.ts",
        find: `import { phoneOrder, renew, webCheckout } from "./channels.ts";
import type { Services } from "./services.ts";
`,
        replace: `import type { Customer, Subscription, WebForm } from "./channels.ts";
import { Orders } from "./orders.ts";
import { renew } from "./channels.ts";
import type { Services } from "./services.ts";
`,
      },
      {
        file: "index.ts",
        find: `  return {
    webCheckout: webCheckout.bind(undefined, services),
    phoneOrder: phoneOrder.bind(undefined, services),
    renew: renew.bind(undefined, services),
`,
        replace: `  return {
    ...createChannels(new Orders(services)),
    renew: renew.bind(undefined, services),
`,
      },
      {
        file: "index.ts",
        append: `
export { Orders };

export function createChannels(orders: Pick<Orders, "place">) {
  return {
    async webCheckout(customer: Customer, form: WebForm) {
      const { chargeId } = await orders.place(customer, form.sku, Number(form.quantity));
      return \`/thanks/\${encodeURIComponent(chargeId)}\`;
    },
    async phoneOrder(caller: Customer, sku: string, count: number) {
      const { chargeId, totalCents } = await orders.place(caller, sku, count);
      return \`That comes to \${(totalCents / 100).toFixed(2)}. Your reference is \${chargeId}.\`;
    },
    async renew(subscription: Subscription) {
      const { customer, sku, deliveries } = subscription;
      await orders.place(customer, sku, 1);
      return { ...subscription, customer, sku, deliveries: deliveries + 1 };
    },
  };
}
`,
      },
      {
        file: "orders.ts",
        append: `import type { Customer } from "./channels.ts";
import type { Services } from "./services.ts";

export class Orders {
  constructor(private readonly services: Services) {}

  async place(customer: Customer, sku: string, quantity: number) {
    if (!Number.isInteger(quantity) || quantity < 1) {
      throw new RangeError(\`Cannot order \${quantity} bags.\`);
    }
    const totalCents = await this.price(sku, quantity);
    const chargeId = await this.services.payments.charge(customer.cardToken, totalCents);
    try {
      await this.services.stock.take(sku, quantity);
    } catch (error) {
      await this.giveBack(chargeId);
      throw error;
    }
    await this.services.mail
      .send(customer.email, \`On its way: \${quantity} x \${sku}.\`)
      .catch((error: unknown) => this.services.reportError(error));
    return { chargeId, totalCents };
  }

  private async price(sku: string, quantity: number): Promise<number> {
    const { priceCents, available } = await this.services.stock.lookUp(sku);
    if (available < quantity) throw new Error(\`Only \${available} of \${sku} left.\`);
    return priceCents * quantity;
  }

  private async giveBack(chargeId: string): Promise<void> {
    try {
      await this.services.payments.refund(chargeId);
    } catch (cause) {
      throw new Error(\`Refund \${chargeId} yourself.\`, { cause });
    }
  }
}
`,
      },
    ],
  },
  {
    title: "The shop keeps its own check of the stock",
    refusedBy: "The steps of an order are written once, and so is each channel.",
    from: "solution",
    edits: [
      {
        file: "index.ts",
        find: "  return createChannels(new Orders(services));\n",
        replace: `  return createChannels({
    async place(customer, sku, quantity) {
      const { available } = await services.stock.lookUp(sku);
      if (available < quantity) throw new Error(\`Only \${available} of \${sku} left.\`);
      return new Orders(services).place(customer, sku, quantity);
    },
  });
`,
      },
    ],
  },
] satisfies Shortcut[];
