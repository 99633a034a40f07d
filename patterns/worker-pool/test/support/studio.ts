export const album = (...names) => names.map((name) => ({ name, pixels: new Uint8Array(8) }));

/** Lets every promise that can move do so. No time has to pass. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

/** How a call has ended so far, so that a test never awaits one that is stuck. */
export function watch(promise) {
  const outcome = {};
  promise.then(
    (thumbnails) => (outcome.names = thumbnails.map(({ name }) => name)),
    (error) => (outcome.error = error),
  );
  return outcome;
}

/** Resizers that hold each photo until the test finishes it or fails it. */
export function setUpStudio(size) {
  const jobs = new Map();
  const inHand = Array.from({ length: size }, () => new Set());

  async function end(name, how) {
    await settle();
    if (!jobs.has(name)) throw new Error(`Photo ${name} was never given to a resizer.`);
    for (const names of inHand) names.delete(name);
    how(jobs.get(name));
    await settle();
  }

  return {
    resizers: inHand.map((names) => (photo) => {
      names.add(photo.name);
      return new Promise((resolve, reject) => jobs.set(photo.name, { photo, resolve, reject }));
    }),
    /** Every photo that has reached a resizer, in order. */
    started: () => [...jobs.keys()],
    /** How many photos each resizer has now. */
    loads: () => inHand.map((names) => names.size),
    finish: (name) => end(name, (job) => job.resolve({ ...job.photo, name: `small ${name}` })),
    fail: (name, error) => end(name, (job) => job.reject(error)),
  };
}
