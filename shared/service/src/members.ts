import type { Values } from "./definition.ts";

/** Like a spread, but an instance keeps what its class gives it: methods, bound to it, and getters. */
export function membersOf(object: Values = {}): Values {
  const members: Record<string, unknown> = { ...object };
  let parent: unknown = Object.getPrototypeOf(object);
  // The last prototype is `Object.prototype`, of this realm or another.
  while (parent && Object.getPrototypeOf(parent)) {
    for (const name of Object.getOwnPropertyNames(parent)) {
      if (name === "constructor" || Object.hasOwn(members, name)) continue;
      const member = object[name];
      members[name] = typeof member === "function" ? member.bind(object) : member;
    }
    parent = Object.getPrototypeOf(parent);
  }
  return members;
}
