import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The listeners are told beside the old blocks",
    refusedBy: "The e-mail and the SMS are two listeners, told in the same way as any other.",
    edits: [
      {
        file: "index.ts",
        find: `
  isComplete(orderId: string): boolean {
`,
        replace: `
  readonly #listeners = new Set<(order: Order) => void>();

  subscribe(listener: (order: Order) => void): void {
    this.#listeners.add(listener);
  }

  unsubscribe(listener: (order: Order) => void): void {
    this.#listeners.delete(listener);
  }

  isComplete(orderId: string): boolean {
`,
      },
      {
        file: "index.ts",
        find: `    this.#completed.add(order.id);

`,
        replace: `    this.#completed.add(order.id);
    for (const listener of [...this.#listeners]) {
      try {
        listener(order);
      } catch (error) {
        this.#reportError(error);
      }
    }

`,
      },
    ],
  },
  {
    title: "The old blocks move to a private method",
    refusedBy:
      "One place catches a listener's error, and the e-mail and the SMS have no `try` of their own.",
    edits: [
      {
        file: "index.ts",
        find: `
  isComplete(orderId: string): boolean {
`,
        replace: `
  readonly #listeners = new Set<(order: Order) => void>();

  subscribe(listener: (order: Order) => void): void {
    this.#listeners.add(listener);
  }

  unsubscribe(listener: (order: Order) => void): void {
    this.#listeners.delete(listener);
  }

  isComplete(orderId: string): boolean {
`,
      },
      {
        file: "index.ts",
        find: `    this.#completed.add(order.id);

    try {
`,
        replace: `    this.#completed.add(order.id);
    this.#send(order);
    for (const listener of [...this.#listeners]) {
      try {
        listener(order);
      } catch (error) {
        this.#reportError(error);
      }
    }
  }

  #send(order: Order): void {
    try {
`,
      },
    ],
  },
  {
    title: "The e-mail is a listener, and the SMS keeps its `try` around a helper",
    refusedBy:
      "One place catches a listener's error, and the e-mail and the SMS have no `try` of their own.",
    edits: [
      {
        file: "index.ts",
        find: "  isComplete(orderId: string): boolean {",
        replace: `  readonly #listeners = new Set([(order: Order) => this.#email(order)]);

  subscribe(listener: (order: Order) => void): void {
    this.#listeners.add(listener);
  }

  unsubscribe(listener: (order: Order) => void): void {
    this.#listeners.delete(listener);
  }

  isComplete(orderId: string): boolean {`,
      },
      {
        file: "index.ts",
        find: `    try {
      this.#senders.sendEmail(`,
        replace: `    for (const listener of [...this.#listeners]) {
      try {
        listener(order);
      } catch (error) {
        this.#reportError(error);
      }
    }
    try {
      this.#text(order);
    } catch (error) {
      this.#reportError(error);
    }
  }

  #email(order: Order): void {
    this.#senders.sendEmail(`,
      },
      {
        file: "index.ts",
        find: `    } catch (error) {
      this.#reportError(error);
    }
    try {
      if (order.phone)`,
        replace: `  }

  #text(order: Order): void {
    if (order.phone)`,
      },
      {
        file: "index.ts",
        find: `has shipped.\`);
    } catch (error) {
      this.#reportError(error);
    }`,
        replace: "has shipped.`);",
      },
    ],
  },
] satisfies Shortcut[];
