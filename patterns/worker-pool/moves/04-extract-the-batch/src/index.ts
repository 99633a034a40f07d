import { runBatch } from "./batch.ts";
import { WorkerPool } from "./worker-pool.ts";

export { runBatch, WorkerPool };

export interface Photo {
  readonly name: string;
  readonly pixels: Uint8Array;
}

/** Worker: makes a thumbnail somewhere else, on a thread or on another machine. */
export type Resizer = (photo: Photo) => Promise<Photo>;

export function createThumbnailer(resizers: readonly Resizer[]) {
  // One pool for every album. A pool for each would multiply the limit by the number of uploads.
  const pool = new WorkerPool(resizers);
  return {
    makeAll: (album: readonly Photo[]) => runBatch(pool, album),
  };
}
