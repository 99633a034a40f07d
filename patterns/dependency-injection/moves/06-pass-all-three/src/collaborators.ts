export interface Stock {
  /** Takes the whole quantity, or takes none and resolves to false. */
  reserve(sku: string, quantity: number): Promise<boolean>;
  release(sku: string, quantity: number): Promise<void>;
}

export interface Gateway {
  /** Takes the whole amount, or takes none and resolves to false. */
  charge(customer: string, cents: number): Promise<boolean>;
}

export interface Notifier {
  send(customer: string, text: string): Promise<void>;
}

/** Dependencies: all that an order processor needs from the world. None is optional. */
export interface Collaborators {
  readonly stock: Stock;
  readonly gateway: Gateway;
  readonly notifier: Notifier;
}
