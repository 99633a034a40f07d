export function keyOf(args: readonly unknown[]): string {
  return JSON.stringify(args);
}
