/** One object that stands for two. Each name belongs to `first` if it has it, else to `second`. */
export function combine<First extends object, Second extends object>(first: First, second: Second) {
  const ownerOf = (name: string | symbol): object => (name in first ? first : second);
  const handler: ProxyHandler<object> = {
    has: (_, name) => name in ownerOf(name),
    set: (_, name, value) => Reflect.set(ownerOf(name), name, value),
    defineProperty: (_, name, property) => Reflect.defineProperty(ownerOf(name), name, property),
    deleteProperty: (_, name) => Reflect.deleteProperty(ownerOf(name), name),
    // Freezing the proxy would not freeze its parts, so refuse.
    preventExtensions: () => false,
    // A spread, `Object.keys` and `JSON.stringify` use these two.
    ownKeys: () => [...new Set([...Reflect.ownKeys(first), ...Reflect.ownKeys(second)])],
    getOwnPropertyDescriptor(_, name) {
      const property =
        Reflect.getOwnPropertyDescriptor(first, name) ??
        Reflect.getOwnPropertyDescriptor(second, name);
      // A proxy may report a property as fixed only if its own target has it fixed.
      return property && { ...property, configurable: true };
    },
    get(_, name): unknown {
      const owner = ownerOf(name);
      const member: unknown = Reflect.get(owner, name);
      if (typeof member !== "function" || isClass(member)) return member;
      // A method must run on its owner, or it cannot reach its private fields.
      // `bind` would do that, but lose the function's own fields.
      return new Proxy(member, {
        apply: (method, _this, args): unknown => Reflect.apply(method, owner, args),
      });
    },
  };
  // Node's `console.log` bypasses the handler and prints the target, so that holds both parts.
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- no type sees into a Proxy
  return new Proxy<object>({ first, second }, handler) as First & Omit<Second, keyof First>;
}

/** A class has a read-only `prototype`. Behind a proxy, it could not reach its private statics. */
function isClass(member: object): boolean {
  return Object.getOwnPropertyDescriptor(member, "prototype")?.writable === false;
}
