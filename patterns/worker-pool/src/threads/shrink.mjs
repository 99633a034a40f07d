// What runs on each thread. It is JavaScript, so the thread needs no TypeScript loader.
import { parentPort } from "node:worker_threads";

const BANDS = 8;

/**
 * Stands in for real resizing: the mean brightness of each eighth of the photo.
 * @param {{ name: string, pixels: Uint8Array }} photo
 */
function shrink({ name, pixels }) {
  const width = Math.floor(pixels.length / BANDS);
  if (width === 0) throw new RangeError(`${name} has too few pixels to shrink.`);
  const means = Uint8Array.from({ length: BANDS }, (_, band) => {
    const strip = pixels.subarray(band * width, (band + 1) * width);
    return strip.reduce((sum, pixel) => sum + pixel, 0) / width;
  });
  return { name, pixels: means };
}

parentPort?.on("message", (/** @type {Parameters<typeof shrink>[0]} */ photo) => {
  parentPort?.postMessage(shrink(photo));
});
