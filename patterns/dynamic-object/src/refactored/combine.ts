/** One object that stands for two. Each name belongs to `first` if it has it, else to `second`. */
export function combine<First extends object, Second extends object>(first: First, second: Second) {
  const ownerOf = (name: string | symbol): object => (name in first ? first : second);
  const handler: ProxyHandler<object> = {
    has: (_, name) => name in ownerOf(name),
    set: (_, name, value) => Reflect.set(ownerOf(name), name, value),
    get(_, name): unknown {
      const member: unknown = Reflect.get(ownerOf(name), name);
      // A method must run on its owner, or it cannot reach its private fields.
      return typeof member === "function" ? member.bind(ownerOf(name)) : member;
    },
  };
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- no type sees into a Proxy
  return new Proxy({}, handler) as First & Omit<Second, keyof First>;
}
