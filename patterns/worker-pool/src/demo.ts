import * as naive from "./naive/index.ts";
import { createThumbnailer, type Photo, type Resizer } from "./refactored/index.ts";
import { ResizerThread } from "./threads/resizer-thread.ts";

const album = Array.from({ length: 40 }, (_, n) => ({
  name: `photo-${n + 1}`,
  pixels: new Uint8Array(80_000).fill(255, (n % 8) * 10_000),
}));
const sketch = ({ name, pixels }: Photo) =>
  `${name} ${Array.from(pixels, (pixel) => (pixel > 127 ? "#" : ".")).join("")}`;

const count = { started: 0, busy: 0, peak: 0 };
function counted(resize: Resizer): Resizer {
  return (photo) => {
    count.started += 1;
    count.peak = Math.max(count.peak, ++count.busy);
    return resize(photo).finally(() => (count.busy -= 1));
  };
}

const standIn = counted(async (photo) => photo);
await naive.createThumbnailer([standIn, standIn]).makeAll(album);
console.log(`Naive, 40 photos and two resizers: ${count.peak} in progress at once`);

const threads = [new ResizerThread(), new ResizerThread()];
const thumbnailer = createThumbnailer(threads.map((thread) => counted(thread.resize)));
try {
  count.peak = 0;
  const thumbnails = await thumbnailer.makeAll(album);
  console.log(`A pool of two real threads: ${count.peak} in progress at once`);
  console.log(`  ${thumbnails.slice(0, 4).map(sketch).join("  ")}`);

  console.log("\nThe user cancels the next upload:");
  count.started = 0;
  const upload = new AbortController();
  const cancelled = thumbnailer.makeAll(album, upload.signal);
  upload.abort(new Error("Upload cancelled."));
  console.log(
    `  ${await cancelled.then(() => "finished", String)} ${count.started} of 40 had started.`,
  );

  console.log("\nAn empty file crashes its thread, and the pool carries on:");
  const broken = thumbnailer.makeAll([{ name: "empty", pixels: new Uint8Array() }]);
  console.log(`  ${await broken.then(() => "finished", String)}`);
  console.log(`  the next album: ${(await thumbnailer.makeAll(album)).length} thumbnails`);
} finally {
  await Promise.all(threads.map((thread) => thread.stop()));
}
