/** Product: all that onboarding knows about what it creates. */
export interface Account {
  readonly email: string;
  readonly permissions: Set<string>;
  welcome(): string;
}

export class Admin implements Account {
  readonly email: string;
  readonly permissions = new Set(["read", "write", "invite"]);
  // A field, since a plug-in that spreads this account into its own would lose a method.
  readonly welcome = () => "You run this workspace. Invite your team.";

  constructor(email: string) {
    this.email = email;
  }
}

export class Member implements Account {
  readonly email: string;
  readonly permissions = new Set(["read", "write"]);
  readonly welcome = () => `Welcome aboard. Colleagues can find you as ${this.email}.`;

  constructor(email: string) {
    this.email = email;
  }
}

export class Guest implements Account {
  readonly email: string;
  readonly permissions = new Set(["read"]);
  readonly welcome = () => "Have a look around. Ask an admin if you need to edit.";

  constructor(email: string) {
    this.email = email;
  }
}
