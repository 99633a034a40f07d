// A failure that blames an input may be forwarded by a service that has no such input.
import type { Failure } from "./vocabulary.ts";

type Meta = Failure["meta"];

/** The service whose input each `meta` names. */
const owners = new WeakMap<Meta, string>();

export function blameInput(service: string, input: string, meta: Meta | undefined): Meta {
  const blaming = { ...meta, input };
  owners.set(blaming, service);
  return blaming;
}

/** The `meta` that `service` reports. If it blames another service's input, it says whose. */
export function metaFor(service: string, meta: Meta): Meta {
  const owner = owners.get(meta) ?? service;
  return owner === service ? meta : { ...meta, inputOf: owner };
}
