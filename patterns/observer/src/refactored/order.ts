export interface Order {
  readonly id: string;
  readonly email: string;
  readonly phone?: string;
  readonly totalCents: number;
}

/** Observer: told once, after the order is complete. It may be async. */
export type OrderListener = (order: Order) => unknown;
