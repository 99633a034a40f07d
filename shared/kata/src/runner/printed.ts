// The host's output is one file. The test thread marks in it where each test's output begins.
import type { Printed } from "@pattern-katas/judge/runner";

const MARK = "\u0000kata:test ";

export function markFor(test: string | undefined): string {
  return `${MARK}${JSON.stringify(test ?? "")}\n`;
}

export function readPrinted(log: string): Printed[] {
  const [unmarked = "", ...parts] = log.split(MARK);
  const marked = parts.map((part) => {
    const end = part.indexOf("\n");
    return { test: nameIn(part.slice(0, end)), text: part.slice(end + 1) };
  });
  return [{ test: undefined, text: unmarked }, ...marked].filter(({ text }) => text !== "");
}

function nameIn(json: string): string | undefined {
  try {
    return String(JSON.parse(json)) || undefined;
  } catch {
    return undefined; // The output was cut off in the middle of a mark.
  }
}
