import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The old loop gets a `break`, and the steps are added beside it",
    refusedBy:
      "`errorReport` is made of steps: `parseLines` reads the lines, and `take` applies the limit.",
    edits: [
      {
        file: "index.ts",
        find: `
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = [];
`,
        replace: `
export function errorReport(lines: Iterable<string> & object, limit = Infinity): string[] {
  const report = [];
`,
      },
      {
        file: "index.ts",
        find: `    report.push(\`[\${time}] \${message}\`);
  }
`,
        replace: `    report.push(\`[\${time}] \${message}\`);
    if (report.length >= limit) break;
  }
`,
      },
      {
        file: "index.ts",
        append: `
export interface Entry {
  time: string;
  level: string;
  message: string;
}

export function* parseLines(lines: Iterable<string>): Iterable<Entry> {
  for (const line of lines) {
    const [, time, level, message = ""] = ENTRY.exec(line) ?? [];
    if (time && level) yield { time, level, message };
  }
}

export type Step<In, Out> = (items: Iterable<In>) => Iterable<Out>;

export function pipe<A, B>(a: Step<A, B>): Step<A, B>;
export function pipe<A, B, C>(a: Step<A, B>, b: Step<B, C>): Step<A, C>;
export function pipe<A, B, C, D>(a: Step<A, B>, b: Step<B, C>, c: Step<C, D>): Step<A, D>;
export function pipe(...steps: Step<unknown, unknown>[]): Step<unknown, unknown> {
  return (items) => steps.reduce((soFar, step) => step(soFar), items);
}

export const map = <In, Out>(change: (item: In) => Out): Step<In, Out> =>
  function* (items) {
    for (const item of items) yield change(item);
  };

export const filter = <T>(keep: (item: T) => boolean): Step<T, T> =>
  function* (items) {
    for (const item of items) if (keep(item)) yield item;
  };

export function take<T>(count: number): Step<T, T> {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(\`Cannot take \${count} items.\`);
  return function* (items) {
    let left = count;
    if (left === 0) return;
    for (const item of items) {
      yield item;
      if (--left === 0) return;
    }
  };
}
`,
      },
    ],
  },
  {
    title: "The loop uses `parseLines`, and still does the rest itself",
    refusedBy:
      "`errorReport` is made of steps: `parseLines` reads the lines, and `take` applies the limit.",
    edits: [
      {
        file: "index.ts",
        find: `
export function errorReport(lines: Iterable<string> & object): string[] {
  const report = [];
  for (const line of lines) {
    const match = ENTRY.exec(line);
    if (!match) continue;
    const [, time, level, message] = match;
    if (level !== "ERROR") continue;
    report.push(\`[\${time}] \${message}\`);
  }
`,
        replace: `
export function errorReport(lines: Iterable<string> & object, limit = Infinity): string[] {
  const report = [];
  for (const { time, level, message } of parseLines(lines)) {
    if (level !== "ERROR") continue;
    report.push(\`[\${time}] \${message}\`);
    if (report.length >= limit) break;
  }
`,
      },
      {
        file: "index.ts",
        append: `
export interface Entry {
  time: string;
  level: string;
  message: string;
}

export function* parseLines(lines: Iterable<string>): Iterable<Entry> {
  for (const line of lines) {
    const [, time, level, message = ""] = ENTRY.exec(line) ?? [];
    if (time && level) yield { time, level, message };
  }
}

export type Step<In, Out> = (items: Iterable<In>) => Iterable<Out>;

export function pipe<A, B>(a: Step<A, B>): Step<A, B>;
export function pipe<A, B, C>(a: Step<A, B>, b: Step<B, C>): Step<A, C>;
export function pipe<A, B, C, D>(a: Step<A, B>, b: Step<B, C>, c: Step<C, D>): Step<A, D>;
export function pipe(...steps: Step<unknown, unknown>[]): Step<unknown, unknown> {
  return (items) => steps.reduce((soFar, step) => step(soFar), items);
}

export const map = <In, Out>(change: (item: In) => Out): Step<In, Out> =>
  function* (items) {
    for (const item of items) yield change(item);
  };

export const filter = <T>(keep: (item: T) => boolean): Step<T, T> =>
  function* (items) {
    for (const item of items) if (keep(item)) yield item;
  };

export function take<T>(count: number): Step<T, T> {
  if (!Number.isInteger(count) || count < 0) throw new RangeError(\`Cannot take \${count} items.\`);
  return function* (items) {
    let left = count;
    if (left === 0) return;
    for (const item of items) {
      yield item;
      if (--left === 0) return;
    }
  };
}
`,
      },
    ],
  },
] satisfies Shortcut[];
