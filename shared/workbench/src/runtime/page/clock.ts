const TICK_MS = 100;
/** A hidden tab ticks once a second. A longer gap is a laptop's sleep, or a frozen tab. */
const LONGEST_TICK_MS = 1100;

/** Reports the time that has passed while the page was awake. Returns a way to stop it. */
export function startClock(onTick: (spentMs: number) => void): () => void {
  let spentMs = 0;
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    spentMs += Math.min(now - last, LONGEST_TICK_MS);
    last = now;
    onTick(spentMs);
  }, TICK_MS);
  return () => clearInterval(timer);
}
