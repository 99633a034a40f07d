export interface Account {
  readonly email: string;
  readonly permissions: Set<string>;
  welcome(): string;
}

export abstract class Onboarding {
  abstract createAccount(email: string): Account;
}

export class AdminOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(["read", "write", "invite"]),
      welcome: () => "You run this workspace. Invite your team.",
    };
  }
}

export class MemberOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(["read", "write"]),
      welcome: () => `Welcome aboard. Colleagues can find you as ${email}.`,
    };
  }
}

export class GuestOnboarding extends Onboarding {
  override createAccount(email: string): Account {
    return {
      email,
      permissions: new Set(["read"]),
      welcome: () => "Have a look around. Ask an admin if you need to edit.",
    };
  }
}
