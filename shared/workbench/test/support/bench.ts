import { resolve } from "node:path";
import { loadLesson } from "@pattern-katas/lesson";
import { packLesson } from "../../build/pack-lesson.ts";
import { unpack } from "../../src/lesson-pack.ts";
import { open } from "../../src/open.ts";
import { Shelf } from "../../src/saved/shelf.ts";

export const root = resolve(import.meta.dirname, "../../../..");

/** As the page gets a lesson: packed, sent as JSON, and unpacked. */
export function formsOf(id) {
  const proseOf = () => ({ titleHtml: "", briefHtml: "", hintsHtml: [] });
  const pack = packLesson(loadLesson(root, id), { proseOf, debriefHtml: "", href: "" });
  return unpack(JSON.parse(JSON.stringify(pack)));
}

export const strategy = formsOf("strategy");

/** `localStorage`, which refuses to hold more than `room` characters. */
export class FakeStorage {
  room = Infinity;
  items: Map<string, string>;

  constructor(entries = {}) {
    this.items = new Map(Object.entries(entries));
  }
  get length() {
    return this.items.size;
  }
  get used() {
    return [...this.items.values()].join("").length;
  }
  key(at) {
    return [...this.items.keys()][at] ?? null;
  }
  getItem(key) {
    return this.items.get(key) ?? null;
  }
  setItem(key, text) {
    const used = this.used - (this.getItem(key)?.length ?? 0) + text.length;
    if (used > this.room) throw new DOMException("No room", "QuotaExceededError");
    this.items.set(key, text);
  }
  removeItem(key) {
    this.items.delete(key);
  }
}

/** Opens a tab at this address, such as "?guided". */
export function tab(storage, address = "", forms = strategy) {
  return open(forms, new Shelf(() => storage), new URL(`http://localhost/${address}`));
}

export const entryOf = ({ code }) => code.get("src/index.ts");
