/** Each field is the name of one of the model's own, or a function that works it out. */
type Fields<Model> = Record<string, keyof Model | ((model: Model) => unknown)>;

type ValueOf<Model, Source> = Source extends keyof Model
  ? Model[Source]
  : Source extends (model: Model) => infer Value
    ? Value
    : never;

type View<Model, F> = { readonly [Name in keyof F]: ValueOf<Model, F[Name]> };

export function present<Model, const F extends Fields<Model>>(model: Model, fields: F) {
  const view = {};
  for (const [name, source] of Object.entries<Fields<Model>[string]>(fields)) {
    const get = () => (typeof source === "function" ? source(model) : model[source]);
    Object.defineProperty(view, name, { get, enumerable: true });
  }
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the loop defines each key of F.
  return view as View<Model, F>;
}
