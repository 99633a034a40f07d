export interface User {
  readonly staff: boolean;
  readonly beta: boolean;
  readonly paid: boolean;
  readonly eu: boolean;
}

export function isEnabled(flag: string, user: User): boolean {
  switch (flag) {
    case "new-editor":
      return user.staff || (user.beta && user.paid);
    case "ai-summary":
      return (user.staff || user.paid) && !user.eu;
    case "upgrade-banner":
      return !user.paid && !user.staff;
    default:
      throw new RangeError(`There is no flag "${flag}". Check its spelling, or add a rule for it.`);
  }
}
