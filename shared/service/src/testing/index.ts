// Importing this module adds the matchers to vitest's `expect`, and their types to the checker.
import { expect } from "vitest";
import type { Kind } from "../definition.ts";
import type { AnyService, DeclaredBy } from "../types.ts";
import { type ExpectedAttribute, toHaveAttribute } from "./attribute-matchers.ts";
import { type ExpectedFailure, toFail, toSucceed } from "./result-matchers.ts";

export type { ExpectedAttribute, ExpectedSchema, TypeName } from "./attribute-matchers.ts";
export type { InputPattern } from "./input-patterns.ts";
export type { ExpectedFailure } from "./result-matchers.ts";
export { type Stub, stub, StubError } from "./stub.ts";

// `expect` itself has these methods too, with a subject of type any.
type NameIn<Subject, K extends Kind> = 0 extends 1 & Subject
  ? string
  : Subject extends AnyService
    ? keyof DeclaredBy<Subject>[K]
    : never;
type ValueOf<Subject> = Subject extends { ok: true; value: infer Value } ? Value : never;
type Subset<Value> = Value extends Date | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
  ? Value
  : { readonly [Key in keyof Value]?: Subset<Value[Key]> };

declare module "vitest" {
  interface Matchers<T> {
    toHaveInput(name: NameIn<T, "input">, expected?: ExpectedAttribute): void;
    toHaveInternal(name: NameIn<T, "internal">, expected?: ExpectedAttribute): void;
    toHaveOutput(name: NameIn<T, "output">, expected?: ExpectedAttribute): void;
    toSucceed(outputs?: 0 extends 1 & T ? object : Subset<ValueOf<Awaited<T>>>): void;
    toFail(expected?: ExpectedFailure): void;
  }
}

expect.extend({
  toHaveInput: toHaveAttribute("input"),
  toHaveInternal: toHaveAttribute("internal"),
  toHaveOutput: toHaveAttribute("output"),
  toSucceed,
  toFail,
});
