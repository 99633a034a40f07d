import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "Every waiting photo checks for a resizer, inside `makeAll`",
    refusedBy:
      "The idle resizers and the queue are managed by code of their own, outside `makeAll`.",
    edits: [
      {
        file: "index.ts",
        find: `export function createThumbnailer(resizers: readonly Resizer[]) {
  return {
    makeAll(album: readonly Photo[]): Promise<Photo[]> {
      return Promise.all(
        album.map(async (photo, place) => {
          const resize = resizers[place % resizers.length];
          if (!resize) throw new RangeError("A thumbnailer needs at least one resizer.");
          return resize(photo);
        }),
      );
    },
`,
        replace: `export function createThumbnailer(resizers: readonly Resizer[]) {
  const free = [...resizers];
  const busy = new Set<Promise<unknown>>();
  return {
    makeAll(album: readonly Photo[], signal?: AbortSignal): Promise<Photo[]> {
      let failed = false;
      return new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        signal?.addEventListener("abort", () => reject(signal.reason));
        Promise.all(
          album.map(async (photo) => {
            if (resizers.length === 0) throw new RangeError("A thumbnailer needs at least one resizer.");
            let resize;
            while (!(resize = free.shift())) await Promise.race(busy);
            let done = () => {};
            const job = new Promise<void>((end) => (done = end));
            busy.add(job);
            try {
              return failed || signal?.aborted ? photo : await resize(photo);
            } catch (error) {
              failed = true;
              throw error;
            } finally {
              free.push(resize);
              busy.delete(job);
              done();
            }
          }),
        ).then(resolve, reject);
      });
    },
`,
      },
    ],
  },
  {
    title: "The queue is written into `makeAll`, with `any`",
    refusedBy: "The parameters of `makeAll` have types, and not `any`.",
    edits: [
      {
        file: "index.ts",
        find: `export function createThumbnailer(resizers: readonly Resizer[]) {
  return {
    makeAll(album: readonly Photo[]): Promise<Photo[]> {
      return Promise.all(
        album.map(async (photo, place) => {
          const resize = resizers[place % resizers.length];
          if (!resize) throw new RangeError("A thumbnailer needs at least one resizer.");
          return resize(photo);
        }),
      );
    },
`,
        replace: `export function createThumbnailer(resizers: readonly Resizer[]) {
  const free = [...resizers];
  const waiting: any[] = [];
  return {
    makeAll(album: readonly Photo[], signal?: any): Promise<Photo[]> {
      let failed = false;
      return new Promise((resolve, reject) => {
        signal?.throwIfAborted();
        signal?.addEventListener("abort", () => reject(signal.reason));
        Promise.all(
          album.map(async (photo) => {
            if (resizers.length === 0) throw new RangeError("A thumbnailer needs at least one resizer.");
            const resize = free.shift() ?? (await new Promise<Resizer>((wake) => waiting.push(wake)));
            try {
              return failed || signal?.aborted ? photo : await resize(photo);
            } catch (error) {
              failed = true;
              throw error;
            } finally {
              const next = waiting.shift();
              if (next) next(resize);
              else free.push(resize);
            }
          }),
        ).then(resolve, reject);
      });
    },
`,
      },
    ],
  },
] satisfies Shortcut[];
