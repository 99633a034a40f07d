export interface User {
  readonly id: number;
  readonly email: string;
  readonly name: string;
}

export interface Dependencies {
  /** Resolves to undefined if the address already has an account. */
  readonly saveUser: (fields: { email: string; name: string }) => Promise<User | undefined>;
  readonly sendMail: (to: string, text: string) => Promise<void>;
  readonly tellSales: (text: string) => Promise<void>;
  readonly log: (line: string) => unknown;
}
