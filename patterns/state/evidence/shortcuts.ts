import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "A break is kept beside the old flags",
    refusedBy: "The subscription passes every event to its current state, on a break or not.",
    edits: [
      {
        file: "index.ts",
        find: `
  get status(): string {
    if (this.#isCancelled) return "cancelled";
`,
        replace: `
  #away: State | undefined;

  get status(): string {
    if (this.#away) return this.#away.status;
    if (this.#isCancelled) return "cancelled";
`,
      },
      {
        file: "index.ts",
        find: `  get hasAccess(): boolean {
    return !this.#isCancelled;
  }
`,
        replace: `  get hasAccess(): boolean {
    return this.#away ? this.#away.hasAccess : !this.#isCancelled;
  }
`,
      },
      {
        file: "index.ts",
        find: `  pay(): void {
    if (this.#isCancelled) throw this.#refusal("pay");
`,
        replace: `  pay(): void {
    if (this.#away) return this.#go("pay", this.#away.pay?.());
    if (this.#isCancelled) throw this.#refusal("pay");
`,
      },
      {
        file: "index.ts",
        find: `  failPayment(): void {
    if (this.#isCancelled) throw this.#refusal("failPayment");
`,
        replace: `  failPayment(): void {
    if (this.#away) return this.#go("failPayment", this.#away.failPayment?.());
    if (this.#isCancelled) throw this.#refusal("failPayment");
`,
      },
      {
        file: "index.ts",
        find: `  cancel(): void {
    if (this.#isCancelled) throw this.#refusal("cancel");
    this.#isCancelled = true;
  }
`,
        replace: `  cancel(): void {
    if (this.#away) return this.#go("cancel", this.#away.cancel?.());
    if (this.#isCancelled) throw this.#refusal("cancel");
    this.#isCancelled = true;
  }

  pause(offer: (active: State) => State): void {
    if (this.#away) return this.#go("pause", this.#away.pause?.(offer));
    this.#go("pause", this.status === "active" ? offer(active) : undefined);
  }

  resume(): void {
    this.#go("resume", this.#away?.resume?.());
  }

  #go(event: string, next: State | undefined): void {
    if (!next) throw this.#refusal(event);
    this.#away = next === active || next === late ? undefined : next;
    if (next === late) this.#failures = 1;
  }
`,
      },
      {
        file: "index.ts",
        append: `
export interface State {
  status: string;
  hasAccess: boolean;
  pay?(): State;
  failPayment?(): State;
  cancel?(): State;
  pause?(offer: (active: State) => State): State;
  resume?(): State;
}

export const cancelled: State = { status: "cancelled", hasAccess: false };
export const paused = (resumeTo: State): State => ({ status: "paused", hasAccess: false, resume: () => resumeTo, cancel: () => cancelled });
const late: State = { status: "past-due", hasAccess: true };
const active: State = { status: "active", hasAccess: true, failPayment: () => late, cancel: () => cancelled };
`,
      },
    ],
  },
  {
    title: "The old flags move into one state for every status",
    refusedBy: "Each status has a state of its own, so no state asks which status it is.",
    edits: [
      {
        file: "index.ts",
        find: `
export class Subscription {
  #hasPaid = false;
  #isCancelled = false;
  #failures = 0;

  get status(): string {
    if (this.#isCancelled) return "cancelled";
    if (this.#failures > 0) return "past-due";
    return this.#hasPaid ? "active" : "trial";
  }

  get hasAccess(): boolean {
    return !this.#isCancelled;
  }

  pay(): void {
    if (this.#isCancelled) throw this.#refusal("pay");
    this.#hasPaid = true;
    this.#failures = 0;
  }

  failPayment(): void {
    if (this.#isCancelled) throw this.#refusal("failPayment");
    this.#failures += 1;
    if (!this.#hasPaid || this.#failures === MAX_FAILURES) this.#isCancelled = true;
  }

  cancel(): void {
    if (this.#isCancelled) throw this.#refusal("cancel");
    this.#isCancelled = true;
  }
`,
        replace: `
export interface State {
  status: string;
  hasAccess: boolean;
  pay?(): State;
  failPayment?(): State;
  cancel?(): State;
  pause?(offer: (active: State) => State): State;
  resume?(): State;
}

export const cancelled: State = { status: "cancelled", hasAccess: false };
export const paused = (resumeTo: State): State => ({ status: "paused", hasAccess: false, resume: () => resumeTo, cancel: () => cancelled });

function builtIn(hasPaid: boolean, failures: number): State {
  const status = failures > 0 ? "past-due" : hasPaid ? "active" : "trial";
  const state: State = {
    status,
    hasAccess: true,
    pay: () => builtIn(true, 0),
    failPayment: () => (!hasPaid || failures + 1 === MAX_FAILURES ? cancelled : builtIn(true, failures + 1)),
    cancel: () => cancelled,
  };
  if (status === "active") state.pause = (offer) => offer(state);
  return state;
}

export class Subscription {
  #state = builtIn(false, 0);
  get status(): string { return this.#state.status; }
  get hasAccess(): boolean { return this.#state.hasAccess; }
  pay(): void { this.#go("pay", this.#state.pay?.()); }
  failPayment(): void { this.#go("failPayment", this.#state.failPayment?.()); }
  cancel(): void { this.#go("cancel", this.#state.cancel?.()); }
  pause(offer: (active: State) => State): void { this.#go("pause", this.#state.pause?.(offer)); }
  resume(): void { this.#go("resume", this.#state.resume?.()); }

  #go(event: string, next: State | undefined): void {
    if (!next) throw this.#refusal(event);
    this.#state = next;
  }
`,
      },
    ],
  },
] satisfies Shortcut[];
