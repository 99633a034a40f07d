import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`memoize` is added, and each old cache gets its own limit",
    refusedBy: "`openPricing` gets both of its caches from `memoize`, and keeps none of its own.",
    edits: [
      {
        file: "index.ts",
        find: `
export function openPricing(sources: Sources): Sources {
  const rates = new Map<string, number>();
`,
        replace: `
export function openPricing(sources: Sources, maxSize = 1000): Sources {
  const rates = new Map<string, number>();
`,
      },
      {
        file: "index.ts",
        find: `        rates.set(key, rate);
      }
`,
        replace: `        rates.set(key, rate);
        if (rates.size > maxSize) rates.delete([...rates.keys()][0] ?? "");
      }
`,
      },
      {
        file: "index.ts",
        find: `        quotes.set(key, quote);
        quote.catch(() => quotes.delete(key));
`,
        replace: `        quotes.set(key, quote);
        if (quotes.size > maxSize) quotes.delete([...quotes.keys()][0] ?? "");
        quote.catch(() => quotes.delete(key));
`,
      },
      {
        file: "index.ts",
        append: `
export function memoize<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  { maxSize }: { maxSize: number },
): (...args: Args) => Result {
  if (!Number.isInteger(maxSize) || maxSize < 1) throw new RangeError(\`maxSize is \${maxSize}.\`);
  let recent: { args: Args; result: Result }[] = [];

  return (...args) => {
    const known = recent.find(
      (other) =>
        other.args.length === args.length && other.args.every((arg, i) => [arg].includes(args[i])),
    );
    const entry = known ?? { args, result: fn(...args) };
    recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, maxSize);
    if (!known && entry.result instanceof Promise) {
      entry.result.catch(() => (recent = recent.filter((other) => other !== entry)));
    }
    return entry.result;
  };
}
`,
      },
    ],
  },
  {
    title: "Only the tax cache is replaced",
    refusedBy: "`openPricing` gets both of its caches from `memoize`, and keeps none of its own.",
    edits: [
      {
        file: "index.ts",
        find: `
export function openPricing(sources: Sources): Sources {
  const rates = new Map<string, number>();
  const quotes = new Map<string, Promise<number>>();
`,
        replace: `
export function openPricing(sources: Sources, maxSize = 1000): Sources {
  const quotes = new Map<string, Promise<number>>();
`,
      },
      {
        file: "index.ts",
        find: `  return {
    taxPercent(country, category) {
      const key = JSON.stringify([country, category]);
      let rate = rates.get(key);
      if (rate === undefined) {
        rate = sources.taxPercent(country, category);
        rates.set(key, rate);
      }
      return rate;
    },

`,
        replace: `  return {
    taxPercent: memoize(sources.taxPercent.bind(sources), { maxSize }),

`,
      },
      {
        file: "index.ts",
        find: `        quotes.set(key, quote);
        quote.catch(() => quotes.delete(key));
`,
        replace: `        quotes.set(key, quote);
        if (quotes.size > maxSize) quotes.delete([...quotes.keys()][0] ?? "");
        quote.catch(() => quotes.delete(key));
`,
      },
      {
        file: "index.ts",
        append: `
export function memoize<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  { maxSize }: { maxSize: number },
): (...args: Args) => Result {
  if (!Number.isInteger(maxSize) || maxSize < 1) throw new RangeError(\`maxSize is \${maxSize}.\`);
  let recent: { args: Args; result: Result }[] = [];

  return (...args) => {
    const known = recent.find(
      (other) =>
        other.args.length === args.length && other.args.every((arg, i) => [arg].includes(args[i])),
    );
    const entry = known ?? { args, result: fn(...args) };
    recent = [entry, ...recent.filter((other) => other !== entry)].slice(0, maxSize);
    if (!known && entry.result instanceof Promise) {
      entry.result.catch(() => (recent = recent.filter((other) => other !== entry)));
    }
    return entry.result;
  };
}
`,
      },
    ],
  },
  {
    title: "The memoized function takes any arguments",
    refusedBy: "The parameters of `memoize` have types, and not `any`.",
    from: "solution",
    edits: [
      {
        file: "memoize.ts",
        find: "): (this: This, ...args: Args) => Result {",
        replace: "): (this: This, ...args: any) => Result {",
      },
      { file: "memoize.ts", find: "function (...args) {", replace: "function (...args: Args) {" },
    ],
  },
] satisfies Shortcut[];
