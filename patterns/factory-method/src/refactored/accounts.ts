/** Product: all that onboarding knows about what it creates. */
export interface Account {
  readonly email: string;
  readonly permissions: Set<string>;
  welcome(): string;
}

export class Admin implements Account {
  readonly email: string;
  readonly permissions = new Set(["read", "write", "invite"]);

  constructor(email: string) {
    this.email = email;
  }

  welcome(): string {
    return "You run this workspace. Invite your team.";
  }
}

export class Member implements Account {
  readonly email: string;
  readonly permissions = new Set(["read", "write"]);

  constructor(email: string) {
    this.email = email;
  }

  welcome(): string {
    return `Welcome aboard. Colleagues can find you as ${this.email}.`;
  }
}

export class Guest implements Account {
  readonly email: string;
  readonly permissions = new Set(["read"]);

  constructor(email: string) {
    this.email = email;
  }

  welcome(): string {
    return "Have a look around. Ask an admin if you need to edit.";
  }
}
