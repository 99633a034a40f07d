import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Members keep their peers, and borrow the room's queue",
    refusedBy:
      "The room chooses who gets a message: a member neither loops over people nor checks mutes.",
    edits: [
      {
        file: "index.ts",
        find: `
  constructor(name: string, show: Show) {
    this.name = name;
`,
        replace: `
  constructor(name: string, show: Show, readonly room: ChatRoom) {
    this.name = name;
`,
      },
      {
        file: "index.ts",
        find: `    if (!this.#present) throw new Error(\`\${this.name} has left. Join again to send.\`);
    for (const peer of [...this.#peers]) {
      if (peer.#present) peer.#show({ from: this.name, text });
    }
  }
`,
        replace: `    if (!this.#present) throw new Error(\`\${this.name} has left. Join again to send.\`);
    this.room.later([...this.#peers].map((peer) => () => {
      if (peer.#present && !this.room.muted.has(\`\${peer.name}|\${this.name}\`)) peer.#show({ from: this.name, text });
    }));
  }
`,
      },
      {
        file: "index.ts",
        find: `
  join(name: string, show: Show): Member {
`,
        replace: `
  readonly muted = new Set<string>();
  readonly bots = new Set<string>();
  readonly #jobs: (() => void)[] = [];

  mute(listener: string, speaker: string): void { this.muted.add(\`\${listener}|\${speaker}\`); }
  unmute(listener: string, speaker: string): void { this.muted.delete(\`\${listener}|\${speaker}\`); }

  addBot(name: string, answer: (message: Message) => string | undefined): void {
    this.bots.add(name);
    const bot: Member = this.join(name, (message) => {
      const text = this.bots.has(message.from) ? undefined : answer(message);
      if (text !== undefined) bot.send(text);
    });
  }

  later(jobs: (() => void)[]): void {
    const busy = this.#jobs.length > 0;
    this.#jobs.push(...jobs);
    if (busy) return;
    let failed = false;
    for (const job of this.#jobs) {
      try { job(); } catch { failed = true; }
    }
    this.#jobs.length = 0;
    if (failed) throw new Error("A delivery failed.");
  }

  join(name: string, show: Show): Member {
`,
      },
      {
        file: "index.ts",
        find: `    }
    const member = new Member(name, show);
    for (const other of others) member.meet(other);
`,
        replace: `    }
    const member = new Member(name, show, this);
    for (const other of others) member.meet(other);
`,
      },
    ],
  },
  {
    title: "The room delivers to a list that the member passes in",
    refusedBy: "A member knows only the room, and keeps no list of the others.",
    edits: [
      {
        file: "index.ts",
        find: `
  constructor(name: string, show: Show) {
    this.name = name;
`,
        replace: `
  constructor(name: string, show: Show, readonly room: ChatRoom) {
    this.name = name;
`,
      },
      {
        file: "index.ts",
        find: `    if (!this.#present) throw new Error(\`\${this.name} has left. Join again to send.\`);
    for (const peer of [...this.#peers]) {
      if (peer.#present) peer.#show({ from: this.name, text });
    }
  }
`,
        replace: `    if (!this.#present) throw new Error(\`\${this.name} has left. Join again to send.\`);
    this.room.deliver(this.name, text, [...this.#peers]);
  }

  receive(message: Message): void {
    if (this.#present) this.#show(message);
  }
`,
      },
      {
        file: "index.ts",
        find: `
  join(name: string, show: Show): Member {
`,
        replace: `
  readonly muted = new Set<string>();
  readonly bots = new Set<string>();
  readonly #jobs: (() => void)[] = [];

  mute(listener: string, speaker: string): void { this.muted.add(\`\${listener}|\${speaker}\`); }
  unmute(listener: string, speaker: string): void { this.muted.delete(\`\${listener}|\${speaker}\`); }

  addBot(name: string, answer: (message: Message) => string | undefined): void {
    this.bots.add(name);
    const bot: Member = this.join(name, (message) => {
      const text = this.bots.has(message.from) ? undefined : answer(message);
      if (text !== undefined) bot.send(text);
    });
  }

  deliver(from: string, text: string, to: Member[]): void {
    const audience = to.filter(({ name }) => !this.muted.has(\`\${name}|\${from}\`));
    this.later(audience.map((member) => () => member.receive({ from, text })));
  }

  later(jobs: (() => void)[]): void {
    const busy = this.#jobs.length > 0;
    this.#jobs.push(...jobs);
    if (busy) return;
    let failed = false;
    for (const job of this.#jobs) {
      try { job(); } catch { failed = true; }
    }
    this.#jobs.length = 0;
    if (failed) throw new Error("A delivery failed.");
  }

  join(name: string, show: Show): Member {
`,
      },
      {
        file: "index.ts",
        find: `    }
    const member = new Member(name, show);
    for (const other of others) member.meet(other);
`,
        replace: `    }
    const member = new Member(name, show, this);
    for (const other of others) member.meet(other);
`,
      },
    ],
  },
] satisfies Shortcut[];
