// Node's console: its own formatting, written to `process.stdout` and `process.stderr`.
import { format, inspect, type InspectOptions } from "node-inspect-extracted";
import { process } from "./process.ts";

let indent = "";
const counts = new Map<string, number>();
const starts = new Map<string, number>();

function printerTo(stream: "stdout" | "stderr") {
  return (...values: unknown[]): void => {
    const text = format(...values);
    process[stream].write(`${indent ? text.replace(/^/gm, indent) : text}\n`);
  };
}

const log = printerTo("stdout");
const error = printerTo("stderr");

function group(...label: unknown[]): void {
  if (label.length > 0) log(...label);
  indent += "  ";
}

function timeLog(label = "default", ...values: unknown[]): void {
  const start = starts.get(label);
  if (start !== undefined) log(`${label}: ${(performance.now() - start).toFixed(3)}ms`, ...values);
}

export const consoleMethods = {
  log,
  info: log,
  debug: log,
  table: (rows: unknown) => log(rows),
  error,
  warn: error,
  dir: (value: unknown, options?: InspectOptions) => log(inspect(value, options)),
  trace: (...values: unknown[]) => error(`Trace: ${format(...values)}`),
  assert(condition?: unknown, ...values: unknown[]): void {
    if (!condition) error(`Assertion failed${values.length > 0 ? `: ${format(...values)}` : ""}`);
  },
  group,
  groupCollapsed: group,
  groupEnd: () => void (indent = indent.slice(2)),
  count(label = "default"): void {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log(`${label}: ${counts.get(label)}`);
  },
  countReset: (label = "default") => void counts.delete(label),
  time: (label = "default") => void starts.set(label, performance.now()),
  timeLog,
  timeEnd(label = "default"): void {
    timeLog(label);
    starts.delete(label);
  },
};
