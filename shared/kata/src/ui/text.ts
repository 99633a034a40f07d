import { stripVTControlCharacters, styleText } from "node:util";
import wrapAnsi from "wrap-ansi";

export function hasTerminal(): boolean {
  return process.stdin.isTTY && process.stdout.isTTY && process.env["TERM"] !== "dumb";
}

export function hasColour(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : process.stdout.isTTY && TERM !== "dumb";
}

export function paint(style: Parameters<typeof styleText>[0], text: string): string {
  return hasColour() ? styleText(style, text, { validateStream: false }) : text;
}

/** Prose is wrapped to the window, up to a width that is still easy to read. */
export function width(): number {
  return Math.min(process.stdout.columns || 100, 100);
}

/** `lead` begins the first line, and the rest hang under its end. `margin` is kept free too. */
export function wrap(text: string, lead = "", margin = 0): string {
  const indent = stripVTControlCharacters(lead).length;
  const wrapped = wrapAnsi(text, Math.max(width() - margin - indent, 10), {
    hard: process.stdout.isTTY,
  });
  return lead + wrapped.replaceAll("\n", `\n${" ".repeat(indent)}`);
}

/** For text from the learner's code, which must not be able to drive the terminal. */
export function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replaceAll("\t", "  ")
    .replace(/[^\P{Cc}\n]/gu, "");
}

export function progressBar(done: number, total: number, cells = 12): string {
  const filled = Math.round((done / total) * cells);
  return paint("green", "█".repeat(filled)) + paint("dim", "░".repeat(cells - filled));
}

/** Joins the blocks that are there, with an empty line between each two. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

export function print(...parts: (string | false | undefined)[]): void {
  process.stdout.write(`${blocks(...parts)}\n`);
}
