import { Proxy as KnownProxy } from "node-inspect-extracted";

/** Node can tell a proxy from its target. With this in the place of `Proxy`, so can we. */
export { KnownProxy };

const targetOf: unknown = Reflect.get(KnownProxy, "getProxyDetails");

export function isProxy(value: unknown): boolean {
  return (
    typeof targetOf === "function" && Reflect.apply(targetOf, undefined, [value]) !== undefined
  );
}
