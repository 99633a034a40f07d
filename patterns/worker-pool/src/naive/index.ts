export interface Photo {
  readonly name: string;
  readonly pixels: Uint8Array;
}

/** Makes a thumbnail somewhere else: on a thread, or on another machine. */
export type Resizer = (photo: Photo) => Promise<Photo>;

export function createThumbnailer(resizers: readonly Resizer[]) {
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
  };
}
