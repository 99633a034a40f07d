/** A design rule sees how code is arranged. It is part of the verdict once tests and types pass. */
export interface Rule {
  /** One sentence that says what must be so. The brief lists it. */
  readonly name: string;
  /** Why that matters for the change request. A finding ends with it. */
  readonly why: string;
  /** All of it must hold. */
  readonly evidence: readonly Evidence[];
}

export type Evidence =
  /** Making one call runs the function that another points at. */
  | { readonly call: Call; readonly runs: Call }
  /** It does not run that function. */
  | { readonly call: Call; readonly skips: Call }
  /** The call returns true. `otherwise` says what was seen when it does not. */
  | { readonly holds: Call; readonly otherwise: string }
  | Written
  /** No parameter of the function that the call points at is typed with `any` or `Function`. */
  | { readonly typed: Call }
  /** This TypeScript, which has the exports as `code`, passes the type checker. */
  | { readonly compiles: string; readonly otherwise: string }
  /** `src/index.ts` exports this name, as a type or a value. */
  | { readonly exports: string }
  /** None of the code that the step began with is still there, with nothing that reaches it. */
  | { readonly leftOver: false };

/** How often something is written. Comments, types and layout are left out of the search. */
export interface Written {
  readonly written: RegExp;
  /** What a match is, to a learner: "the XML for a line". */
  readonly what: string;
  /** Only in the function that a call points at, or in the declaration of that name. */
  readonly in?: Call | string;
  /** In everything that the call runs, or that the declaration refers to. */
  readonly under?: Call | string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/**
 * A use of the learner's code, by the names that the brief gives. It points at the first of their
 * functions that it enters or, if it makes a spy, at those that call the spy.
 */
export interface Call {
  /** How a finding names it, as in "`jsonFormat.render()`". */
  readonly label: string;
  // oxlint-disable-next-line typescript/no-explicit-any -- the learner's exports have no known type
  readonly run: (code: any, tools: Tools) => unknown;
}

export interface Tools {
  /** Ends the set-up: what has run so far is forgotten. Returns its argument. */
  readonly watch: <T>(value?: T) => T | undefined;
  /** A stand-in for `fake` that notes who calls it. */
  readonly spy: (fake?: (...args: never[]) => unknown) => (...args: never[]) => unknown;
}

/** Each call once, in the order that the rules first name them. */
export function callsIn(rules: readonly Pick<Rule, "evidence">[]): Call[] {
  const parts = rules.flatMap(({ evidence }) => evidence.flatMap<unknown>(Object.values));
  return [...new Set(parts.filter(isCall))];
}

export function isCall(value: unknown): value is Call {
  if (typeof value !== "object" || value === null) return false;
  const hasLabel = "label" in value && typeof value.label === "string" && value.label !== "";
  return hasLabel && "run" in value && typeof value.run === "function";
}
