import { isProxy } from "../../node/proxy.ts";
import { sizeOf } from "./entries.ts";
import { grew, refuseIfTooMuch } from "./growth.ts";
import { bytesOfSlot } from "./weigh.ts";

/* oxlint-disable typescript/unbound-method -- each is called on the collection in hand */
const { push, unshift, fill } = Array.prototype;
const { from } = Array;
const { set } = Map.prototype;
const { add } = Set.prototype;
const { fill: fillBytes } = Uint8Array.prototype;
/* oxlint-enable typescript/unbound-method */

/** Has the built-in ways to grow a collection report it, whoever calls them. */
export function watchMethods(): void {
  replace(Array.prototype, {
    push(this: unknown[], ...items: unknown[]) {
      const length = items.length === 1 ? push.call(this, items[0]) : push.apply(this, items);
      grew(this, length, items[0], items.length);
      return length;
    },
    unshift(this: unknown[], ...items: unknown[]) {
      const length = unshift.apply(this, items);
      grew(this, length, items[0], items.length);
      return length;
    },
    fill(this: unknown[], ...args: Parameters<typeof fill>) {
      if (!isProxy(this)) refuseIfTooMuch(this.length * bytesOfSlot([]));
      fill.apply(this, args);
      return this;
    },
  });
  replace(Array, {
    // The array is out of reach until it is whole, so a second one is grown beside it.
    from(this: unknown, source: Iterable<unknown>, map?: Mapper, self?: unknown): unknown {
      const twin: unknown[] = [];
      const watched: Mapper = (value, index) => {
        const item = map === undefined ? value : map.call(self, value, index);
        twin.push(item);
        return item;
      };
      return Reflect.apply(from, this, [source, watched]);
    },
  });
  replace(Map.prototype, {
    set(this: Map<unknown, unknown>, key: unknown, value: unknown) {
      grew(this, sizeOf(set.call(this, key, value)), [key, value]);
      return this;
    },
  });
  replace(Set.prototype, {
    add(this: Set<unknown>, value: unknown) {
      grew(this, sizeOf(add.call(this, value)), value);
      return this;
    },
  });
  // A new buffer costs nothing until it is written to.
  replace(Reflect.getPrototypeOf(Uint8Array.prototype) ?? {}, {
    fill(this: Uint8Array, ...args: Parameters<typeof fillBytes>) {
      refuseIfTooMuch(this.byteLength);
      return fillBytes.apply(this, args);
    },
  });
}

type Mapper = (value: unknown, index: number) => unknown;

function replace(owner: object, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(owner, name, { value });
  }
}
