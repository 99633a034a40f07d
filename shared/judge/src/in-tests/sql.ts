/** SQLite says `near "x": syntax error`, and not in what. This puts the statement on the error. */
export function noteSql(databasePrototype: object): void {
  for (const method of ["prepare", "exec"]) {
    const original: unknown = Reflect.get(databasePrototype, method);
    if (typeof original !== "function") continue;
    Reflect.set(databasePrototype, method, function (this: unknown, ...args: unknown[]): unknown {
      try {
        const result: unknown = Reflect.apply(original, this, args);
        return result;
      } catch (error) {
        // Not enumerable, so that no comparison of the error sees it.
        if (error instanceof Error) Object.defineProperty(error, "sql", { value: args[0] });
        throw error;
      }
    });
  }
}
