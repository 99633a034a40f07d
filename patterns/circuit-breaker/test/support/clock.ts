const pendingPromises = () => new Promise((resolve) => setImmediate(resolve));

/** Time stands still until a test calls `advance`. */
export function fakeClock() {
  let time = 0;
  const timers = new Set();
  return {
    timers,
    now: () => time,
    schedule(ms, callback) {
      const timer = { at: time + ms, callback };
      timers.add(timer);
      return () => void timers.delete(timer);
    },
    /** Fires the timers that fall due, in order, and lets promises settle after each. */
    async advance(ms) {
      const end = time + ms;
      for (;;) {
        await pendingPromises();
        const [next] = [...timers].filter(({ at }) => at <= end).sort((a, b) => a.at - b.at);
        if (!next) break;
        timers.delete(next);
        time = next.at;
        next.callback();
      }
      time = end;
    },
  };
}
