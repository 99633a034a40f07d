import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "`check` stays as a second name",
    refusedBy: "The old name, `check`, is gone from the strategies and from `createIsPrime`.",
    from: "solution",
    edits: [
      {
        file: "strategies.ts",
        find: "export class IsEven implements Strategy {\n",
        replace:
          "export class IsEven implements Strategy {\n  check = (n: number) => this.notPrime(n);\n",
      },
    ],
  },
  {
    title: "`createIsPrime` takes either name",
    refusedBy: "The old name, `check`, is gone from the strategies and from `createIsPrime`.",
    from: "solution",
    edits: [
      {
        file: "strategies.ts",
        find: "export interface Strategy {\n",
        replace: "export interface Strategy {\n  check?(n: number): boolean;\n",
      },
      {
        file: "index.ts",
        find: "strategy.notPrime(n)",
        replace: "strategy.check?.(n) ?? strategy.notPrime(n)",
      },
    ],
  },
] satisfies Shortcut[];
