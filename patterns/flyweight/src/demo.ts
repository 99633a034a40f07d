import { setFlagsFromString } from "node:v8";
import { createContext, runInContext } from "node:vm";
import * as naive from "./naive/index.ts";
import * as refactored from "./refactored/index.ts";

const MARKERS = 100_000;

// Only a context made after this flag is set has `gc`. It spares the reader a command-line option.
setFlagsFromString("--expose-gc");
const collector = createContext();

/** Collects first, so that only what is still held is counted. */
function liveBytes(): number {
  runInContext("gc()", collector);
  return process.memoryUsage().heapUsed;
}

function drawPin(icon: string, colour: string): string {
  return [
    `<path class="pin ${colour}" d="M0 0C-4-8-12-14-12-22a12 12 0 1 1 24 0C12-14 4-8 0 0Z"/>`,
    `<use href="#${icon}" x="-8" y="-30" width="16" height="16"/>`,
  ].join("");
}

function measure(name: string, version: typeof naive | typeof refactored, colours: number): void {
  const before = liveBytes();
  const layer = new version.MarkerLayer(drawPin);
  const markers = Array.from({ length: MARKERS }, (_, i) =>
    layer.add(i % 400, Math.floor(i / 400), "scooter", `charge_${i % colours}`),
  );
  const megabytes = ((liveBytes() - before) / 1e6).toFixed(1);

  // Both are used after the measurement, so neither can be collected before it.
  const styles = new Set(markers.map((marker) => marker.style)).size;
  const svg = (layer.render().length / 1e6).toFixed(1);
  console.log(
    `  ${name.padEnd(10)} ${String(styles).padStart(6)} styles ${megabytes.padStart(5)} MB of heap, renders ${svg} MB of SVG`,
  );
}

console.log(`${MARKERS} markers in 12 colours:`);
measure("naive", naive, 12);
measure("refactored", refactored, 12);

console.log(`\n${MARKERS} markers, each in a colour of its own:`);
measure("naive", naive, MARKERS);
measure("refactored", refactored, MARKERS);
