export interface Gateway {
  /** Takes the whole amount, or takes none and resolves to false. */
  charge(customer: string, cents: number): Promise<boolean>;
}
