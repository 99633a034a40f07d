export interface Photo {
  readonly name: string;
  readonly pixels: Uint8Array;
}

/** Makes a thumbnail somewhere else: on a thread, or on another machine. */
export type Resizer = (photo: Photo) => Promise<Photo>;

/** Lends each resizer to one borrower at a time, in the order in which they asked. */
class Lender {
  private readonly free: Resizer[];
  private readonly borrowers: ((resizer: Resizer) => void)[] = [];

  constructor(resizers: readonly Resizer[]) {
    if (resizers.length === 0) throw new RangeError("A thumbnailer needs at least one resizer.");
    this.free = [...resizers];
  }

  async borrow(): Promise<Resizer> {
    return this.free.shift() ?? new Promise((resolve) => this.borrowers.push(resolve));
  }

  giveBack(resizer: Resizer): void {
    const next = this.borrowers.shift();
    if (next) next(resizer);
    else this.free.push(resizer);
  }
}

export function createThumbnailer(resizers: readonly Resizer[]) {
  const lender = new Lender(resizers);
  return {
    async makeAll(album: readonly Photo[], signal?: AbortSignal): Promise<Photo[]> {
      signal?.throwIfAborted();
      const failure = new AbortController();
      const stop = AbortSignal.any(signal ? [signal, failure.signal] : [failure.signal]);
      const stopped = new Promise<never>((_resolve, reject) => {
        stop.addEventListener("abort", () => reject(stop.reason));
      });
      const thumbnails = album.map(async (photo) => {
        const resize = await lender.borrow();
        try {
          stop.throwIfAborted();
          return await resize(photo);
        } catch (error) {
          failure.abort(error);
          throw error;
        } finally {
          lender.giveBack(resize);
        }
      });
      return Promise.race([Promise.all(thumbnails), stopped]);
    },
  };
}
