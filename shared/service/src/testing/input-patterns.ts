import { isDeepStrictEqual } from "node:util";
import type { Contract } from "../contract.ts";
import { show } from "./verdict.ts";

/** Which calls a stub answers. Values are compared as the caller passed them, before defaults. */
export type InputPattern<Inputs> =
  | "any"
  | "none"
  | { readonly exactly: Inputs }
  | { readonly including: Partial<Inputs> }
  | { readonly excluding: Partial<Inputs> | readonly (keyof Inputs & string)[] };

type Given = ReadonlyMap<string, unknown>;

/** An input that is `undefined` counts as left out. */
export function givenInputs(inputs: object): Given {
  return new Map(Object.entries(inputs).filter(([, value]) => value !== undefined));
}

/** Throws an input error if the pattern names inputs that the real service would refuse. */
export function toPredicate(
  contract: Contract,
  pattern: InputPattern<Record<string, unknown>>,
): (given: Given) => boolean {
  if (pattern === "any") return () => true;
  if (pattern === "none") return toPredicate(contract, { exactly: {} });
  if ("exactly" in pattern) {
    contract.parseInputs(pattern.exactly);
    return (given) => isDeepStrictEqual(given, givenInputs(pattern.exactly));
  }
  if ("including" in pattern) {
    const tests = valueTests(contract, pattern.including);
    return (given) => tests.every((test) => test(given));
  }
  if ("excluding" in pattern) {
    const { excluding } = pattern;
    const tests = Array.isArray(excluding)
      ? nameTests(contract, excluding)
      : valueTests(contract, excluding);
    return (given) => !tests.some((test) => test(given));
  }
  throw new TypeError(`Wrap ${show(pattern)} in one of: exactly, including, excluding.`);
}

function valueTests(contract: Contract, values: object) {
  return Object.entries(values).map(([name, value]) => {
    contract.parseOne(inputCalled(contract, name), value);
    return (given: Given) => isDeepStrictEqual(given.get(name), value);
  });
}

function nameTests(contract: Contract, names: readonly string[]) {
  return names.map((name) => {
    inputCalled(contract, name);
    return (given: Given) => given.has(name);
  });
}

function inputCalled(contract: Contract, name: string) {
  const slot = contract.slots.input.find((each) => each.name === name);
  if (slot) return slot;
  throw contract.undeclared("input", name);
}
