/**
 * Dynamic object: `target`, plus whatever `resolve` makes of a name that the target lacks.
 * `resolve` must return undefined for names it does not own: `await` asks every object for `then`.
 */
export function withFallback<Target extends object>(
  target: Target,
  resolve: (name: string) => unknown,
): Target {
  const fallback = (name: string | symbol) =>
    typeof name === "string" ? resolve(name) : undefined;
  return new Proxy(target, {
    get: (_, name): unknown => (name in target ? Reflect.get(target, name) : fallback(name)),
  });
}
