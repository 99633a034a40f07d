// The builder as the type checker sees it. `D` is what has been declared so far, and `Done` names
// the internals and outputs that earlier steps are sure to have set.
import type { z } from "zod";
import type { Attributes, Class, Definition, Hook, Kind, Settings } from "./definition.ts";
import type { Result } from "./result.ts";
import type { FailureDetails } from "./vocabulary.ts";

export interface Declared {
  input: Attributes;
  internal: Attributes;
  output: Attributes;
  deps: object;
  /** Dependencies that have no default and that `with` has not provided. */
  missing: PropertyKey;
}

export interface Blank extends Declared {
  input: {};
  internal: {};
  output: {};
  deps: {};
  missing: never;
}

export interface Service<D extends Declared = Blank, Done = never> extends Steps<
  D,
  Done,
  "service"
> {
  readonly definition: Definition;

  readonly inputs: Declare<D, Done, "input">;
  readonly internals: Declare<D, Done, "internal">;
  readonly outputs: Declare<D, Done, "output">;

  /** Declares dependencies that `with` must provide before a call compiles. */
  dependencies<Deps extends object>(): Service<
    Depending<D, D["deps"] & Deps, D["missing"] | keyof Deps>,
    Done
  >;
  /** Declares dependencies by their defaults. */
  dependencies<Deps extends object>(
    defaults: Deps,
  ): Service<Depending<D, D["deps"] & Deps, Exclude<D["missing"], keyof Deps>>, Done>;
  /** The same service, using these dependencies. Cheap enough to do for each call. */
  with<Name extends keyof D["deps"]>(
    deps: Pick<D["deps"], Name>,
  ): Service<Depending<D, D["deps"], Exclude<D["missing"], Name>>, Done>;

  /** Turns exceptions of these classes into failures. The last `rescue` that matches wins. */
  rescue<Listed extends Class>(
    classes: Listed | readonly Listed[],
    toFailure: (error: Listed extends Class<infer Instance> ? Instance : never) => FailureDetails,
  ): Service<D, Done>;
  /** Wraps each call, validation included. The first hook is the outermost. */
  around(hook: Hook<Readonly<D["deps"]>>): Service<D, Done>;
  configure(settings: Settings): Service<D, Done>;
  /** A new service that starts with everything this one has. */
  extend(name: string): Service<D, Done>;

  /** Resolves to a success or a business failure. A broken contract rejects. */
  call(...args: CallArguments<D>): Promise<Result<Outputs<D>>>;
  /** Resolves to the outputs. A business failure rejects too. */
  callOrThrow(...args: CallArguments<D>): Promise<Outputs<D>>;
}

export interface StageSteps<D extends Declared, Done> extends Steps<D, Done, "stage"> {}

interface Builders<D extends Declared, Done> {
  service: Service<D, Done>;
  stage: StageSteps<D, Done>;
}

/** What a service and a stage have in common. `Self` says which of the two a method returns. */
export interface Steps<D extends Declared, Done, Self extends "service" | "stage"> {
  /** Never there at run time: it lets other types read `D` and `Done` back. */
  readonly "~types"?: { declared: D; done: Done };

  /** Adds a step, which returns the internals and outputs that it sets. */
  step<R extends Returnable<D> = void>(
    name: string,
    run: StepFunction<D, Done, R>,
  ): Builders<D, Done | SurelySet<R>>[Self];
  step<R extends Returnable<D> = void>(
    name: string,
    options: Condition<D, Done>,
    run: StepFunction<D, Done, R>,
  ): Builders<D, Done>[Self];

  /** Groups steps under one wrapper, condition and rollback handler. */
  stage<After>(
    options: StageOptions<D, Done> & { readonly when?: undefined },
    build: (stage: StageSteps<D, Done>) => { readonly "~types"?: { done: After } },
  ): Builders<D, After>[Self];
  stage(
    options: StageOptions<D, Done> & Condition<D, Done>,
    build: (stage: StageSteps<D, Done>) => { readonly "~types"?: { done: unknown } },
  ): Builders<D, Done>[Self];

  /** Adds work that waits for the outermost stage to commit, and is dropped on a rollback. */
  afterCommit(name: string, run: (state: State<D, Done>) => unknown): Builders<D, Done>[Self];
  afterCommit(
    name: string,
    options: Condition<D, Done>,
    run: (state: State<D, Done>) => unknown,
  ): Builders<D, Done>[Self];
}

export interface State<D extends Declared, Done> {
  readonly inputs: Readonly<Parsed<Inside<D["input"]>>>;
  readonly internals: SoFar<Inside<D["internal"]>, Done>;
  readonly outputs: SoFar<Inside<D["output"]>, Done>;
  readonly deps: Readonly<D["deps"]>;
}

export interface FailingContext<D extends Declared, Done> extends State<D, Done> {
  /** Ends the call with a business failure. */
  readonly fail: (details: FailureDetails) => never;
  /** The same, blaming one input: `type` defaults to "input", and `meta.input` is its name. */
  readonly failInput: (name: keyof D["input"], details: FailureDetails) => never;
}

export interface StepContext<D extends Declared, Done> extends FailingContext<D, Done> {
  /** Sets these values, skips the remaining steps and lets any stage commit. */
  readonly succeed: (values?: Settable<D>) => never;
}

export interface Condition<D extends Declared, Done> {
  readonly when: (state: State<D, Done>) => boolean | PromiseLike<boolean>;
}

export interface StageOptions<D extends Declared, Done> {
  /** Must await `run`, which rejects when a step fails or throws. */
  readonly wrap?: (run: () => Promise<void>, context: FailingContext<D, Done>) => unknown;
  /**
   * Runs after `wrap` has given up, and sees what the stage had set by then. The error carries on,
   * unless this throws or fails instead.
   */
  readonly rollback?: (error: unknown, context: FailingContext<D, Done>) => unknown;
  /** Whether after-commit work waits for this stage. True by default when there is a `wrap`. */
  readonly transactional?: boolean;
}

/** Any service at all, for code that takes one as an argument. */
export interface AnyService {
  readonly definition: Definition;
  readonly "~types"?: { declared: Declared };
}

export type DeclaredBy<S extends AnyService> = NonNullable<S["~types"]>["declared"];
export type InputsOf<S extends AnyService> = Given<DeclaredBy<S>["input"]>;
export type OutputsOf<S extends AnyService> = Outputs<DeclaredBy<S>>;

/** Values under their declared names, before zod has parsed them. */
export type Given<A extends Attributes> = z.input<z.ZodObject<Outside<A>, z.core.$strict>>;

type Shape = Readonly<Record<string, z.ZodType>>;
type Outside<A extends Attributes> = { [Name in keyof A]: A[Name]["schema"] };
type Inside<A extends Attributes> = { [Name in keyof A as A[Name]["as"]]: A[Name]["schema"] };
type Parsed<S> = { [Name in keyof S]: z.output<S[Name]> };
type Outputs<D extends Declared> = z.output<z.ZodObject<Outside<D["output"]>, z.core.$strict>>;

type Put<D extends Declared, K extends Kind, A extends Attributes> = {
  input: K extends "input" ? A : D["input"];
  internal: K extends "internal" ? A : D["internal"];
  output: K extends "output" ? A : D["output"];
  deps: D["deps"];
  missing: D["missing"];
};

type Depending<D extends Declared, Deps extends object, Missing extends PropertyKey> = {
  input: D["input"];
  internal: D["internal"];
  output: D["output"];
  deps: Deps;
  missing: Missing;
};

type Declare<D extends Declared, Done, K extends Kind> = <
  S extends Shape & Narrowing<D[K]>,
  const As extends { readonly [Name in keyof As]: Name extends keyof S ? string : never } = {},
>(
  shape: S,
  options?: { readonly as: As },
) => Service<Put<D, K, Added<D[K], S, As>>, Done>;

/** Earlier steps rely on an attribute's type, so declaring it again may only narrow it. */
type Narrowing<A extends Attributes> = {
  readonly [Name in keyof A]?: z.ZodType<z.output<A[Name]["schema"]>>;
};

type Added<A extends Attributes, S extends Shape, As> = {
  [Name in (keyof A | keyof S) & string]: {
    schema: Name extends keyof S ? S[Name] : A[Name]["schema"];
    as: Name extends keyof A ? A[Name]["as"] : Name extends keyof As ? As[Name] & string : Name;
  };
};

/** An attribute may be undefined until a step sets it, unless it has a default. */
type SoFar<S, Done> = {
  readonly [Name in keyof S]: Name extends Done
    ? z.output<S[Name]>
    : Supplies<S[Name]> extends true
      ? z.output<S[Name]>
      : z.output<S[Name]> | undefined;
};

type Defined<Fields> = { _zod: { def: Fields } };
type Transform = Defined<{ type: "transform" }>;

/** Whether a schema gives its output for undefined. `z.coerce` accepts `unknown`, and does not. */
type Supplies<S> =
  S extends Defined<{ type: "default" | "prefault" | "catch" | "optional" }>
    ? true
    : S extends Defined<{ type: "readonly" | "nullable"; innerType: infer Inner }>
      ? Supplies<Inner>
      : S extends Defined<{ in: infer In; out: infer Out }>
        ? PipeSupplies<In, Out>
        : unknown extends z.input<S>
          ? false
          : undefined extends z.input<S>
            ? true
            : false;

type PipeSupplies<In, Out> = In extends Transform
  ? Supplies<Out>
  : Out extends Transform
    ? Supplies<In>
    : undefined extends z.output<In>
      ? Supplies<Out>
      : Supplies<In>;

type Writable<D extends Declared> = Inside<D["internal"]> & Inside<D["output"]>;
type Settable<D extends Declared> = { [Name in keyof Writable<D>]?: z.input<Writable<D>[Name]> };
type KeysOfAny<R> = R extends object ? keyof R : never;

type Undeclared<D extends Declared, R> = Exclude<KeysOfAny<R>, keyof Writable<D>>;
type Returnable<D extends Declared> = (object & Settable<D>) | void;

/** TypeScript does not look for excess properties in what a callback returns, so this does. */
type StepFunction<D extends Declared, Done, R> = ((
  context: StepContext<D, Done>,
) => R | PromiseLike<R>) &
  ([Undeclared<D, R>] extends [never] ? unknown : { notDeclared: Undeclared<D, R> });

/** The names that every branch of a step returns. */
type SurelySet<R, Name = KeysOfAny<R>> = Name extends string
  ? [R] extends [Record<Name, unknown>]
    ? Name
    : never
  : never;

type CallArguments<D extends Declared> = [D["missing"]] extends [never]
  ? {} extends Given<D["input"]>
    ? [inputs?: Given<D["input"]>]
    : [inputs: Given<D["input"]>]
  : [error: `First provide "${D["missing"] & string}" through .with()`];
