/** Not a method's name: it would run with the view as `this`, and JSON would leave it out. */
type ValueName<Model> = {
  [Name in keyof Model]-?: Required<Model>[Name] extends (...args: never) => unknown ? never : Name;
}[keyof Model];

/** Each field is the name of one of the model's own, or a function that works it out. */
type Fields<Model> = Record<string, ValueName<Model> | ((model: Model) => unknown)>;

type View<Model, F> = {
  readonly [Name in keyof F]: F[Name] extends keyof Model
    ? Model[F[Name]]
    : F[Name] extends (model: Model) => infer Value
      ? Value
      : never;
};

export function present<Model, const F extends Fields<Model>>(model: Model, fields: F) {
  const view = {};
  for (const [name, source] of Object.entries<Fields<Model>[string]>(fields)) {
    const get = () => (typeof source === "function" ? source(model) : model[source]);
    Object.defineProperty(view, name, { get, enumerable: true });
  }
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the loop defines each key of F.
  return view as View<Model, F>;
}
