// Code in an address. It is in the fragment, which a browser does not send to the server.
import type { Files } from "@pattern-katas/lesson/model";
import { strFromU8, strToU8, Unzlib, zlibSync } from "fflate";
import * as z from "zod/mini";
import { faultOfPath } from "../files.ts";
import { parse } from "../saved/format.ts";

const PREFIX = "#code=";
const MOST = { characters: 100_000, bytes: 500_000, files: 200 };

export interface Shared {
  readonly lesson: string;
  readonly step: string;
  readonly code: Files;
}

/** Its message is for the learner. */
export class LinkError extends Error {}

const schema = z.object({
  format: z.literal(1),
  lesson: z.string(),
  step: z.string(),
  code: z.array(z.tuple([z.string(), z.string()])),
});

const tooLarge = () => new LinkError("There is too much code for a link. Send a download instead.");
const damaged = () =>
  new LinkError(
    "This link is damaged, or was cut short on its way. Ask for it again, or for a download.",
  );

export function hasLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

export function fragmentOf({ lesson, step, code }: Shared): string {
  const bytes = strToU8(JSON.stringify({ format: 1, lesson, step, code: [...code] }));
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  const fragment = PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (bytes.length > MOST.bytes || fragment.length > MOST.characters || code.size > MOST.files)
    throw tooLarge();
  return fragment;
}

export function readLink(fragment: string): Shared {
  if (fragment.length > MOST.characters) throw tooLarge();
  const found = parse(schema, inflate(fragment.slice(PREFIX.length)));
  if (!found) throw damaged();
  if (found.code.length > MOST.files) throw tooLarge();
  const code = new Map<string, string>();
  for (const [path, text] of found.code) {
    if (faultOfPath(path, code.keys())) throw damaged();
    code.set(path, text);
  }
  return { lesson: found.lesson, step: found.step, code };
}

/** A little at a time, since a short link can unpack to a hundred megabytes. */
function inflate(base64: string): string {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    if ((size += part.length) > MOST.bytes) throw tooLarge();
    parts.push(part);
  });
  try {
    const packed = strToU8(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let at = 0; at < packed.length; at += 1000) {
      stream.push(packed.subarray(at, at + 1000), at + 1000 >= packed.length);
    }
    const bytes = Uint8Array.from(parts.flatMap((part) => [...part]));
    if (checksumOf(bytes) !== new DataView(packed.buffer).getUint32(packed.length - 4))
      throw damaged();
    return strFromU8(bytes);
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

/** Adler-32, which ends a zlib stream. fflate writes it, but does not check it. */
function checksumOf(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (const byte of bytes) {
    low = (low + byte) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

/** A short name for the link, under which edits to its code are saved. */
export function nameOfLink(fragment: string): string {
  return `${fragment.length}-${checksumOf(strToU8(fragment)).toString(36)}`;
}
