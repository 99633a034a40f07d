/** Product: all that onboarding knows about what it creates. */
export interface Account {
  readonly email: string;
  readonly permissions: Set<string>;
  welcome(): string;
}
