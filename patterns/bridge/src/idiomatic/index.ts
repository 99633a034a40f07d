import type { Message } from "../refactored/index.ts";

/** Implementor: a function type. */
export type Deliver = (message: Message) => Promise<void>;

/** Abstraction: a closure, whose parameter is the bridge. */
export function outageAlert(deliver: Deliver) {
  return {
    raise: (service: string, reason: string) =>
      deliver({ title: `${service} is down`, lines: [reason], urgent: true }),
  };
}

export function digestAlert(deliver: Deliver) {
  let notes: string[] = [];
  return {
    note(line: string): void {
      notes.push(line);
    },
    async flush(): Promise<void> {
      const lines = notes.splice(0);
      if (lines.length === 0) return;
      try {
        await deliver({ title: `Digest (${lines.length})`, lines, urgent: false });
      } catch (error) {
        notes = [...lines, ...notes];
        throw error;
      }
    },
  };
}
