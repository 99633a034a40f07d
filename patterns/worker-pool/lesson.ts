import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Worker Pool",
  category: "idioms",
  order: 6,
  aliases: ["thread-pool", "concurrency-limit"],
  smells: [
    "Promise.all runs over a list whose length a user chooses",
    "work that nobody wants any more cannot be cancelled",
  ],
  wishes: ["run at most N jobs at once", "cancel work that has not started"],
  related: ["circuit-breaker", "command", "pipeline"],
  hints: [
    "By the time `Promise.all` is called, how many photos have started? Where could a photo wait instead?",
    "Keep two lists in the thumbnailer, shared by every album: idle resizers, and photos waiting for one. A photo borrows a resizer, and gives it back however it ends. `Promise.all` can stay.",
    "`const worker = idle.shift() ?? await new Promise((go) => queue.push(go))`. In a `finally`, pass it to `queue.shift()` or put it back. Once a photo has its worker, check whether its album has failed or been cancelled. Race the results against a promise that rejects on abort.",
  ],
  traps: [
    {
      title: "Results come back out of order",
      problem:
        "Each result is pushed as it arrives, so a small photo overtakes a large one and the captions go on the wrong pictures.",
      caughtBy: "returns thumbnails in the album's order, whichever finishes first",
      edits: [
        {
          file: "batch.ts",
          find: "    return await Promise.race([Promise.all(jobs.map(runOne)), stopped]);",
          replace: `    const results: Result[] = [];
    const running = jobs.map(async (job) => results.push(await runOne(job)));
    await Promise.race([Promise.all(running), stopped]);
    return results;`,
        },
      ],
    },
    {
      title: "A failure leaks a slot",
      problem:
        "The worker is released after the `await`, with no `finally`. Each corrupt photo shrinks the pool by one, until every upload waits for ever with no error.",
      caughtBy: "puts a resizer back to work after its photo fails",
      edits: [
        {
          file: "worker-pool.ts",
          find: `    try {
      signal?.throwIfAborted();
      return await this.#track(slot, task);
    } finally {
      void this.#release(slot);
    }`,
          replace: `    if (signal?.aborted) void this.#release(slot);
    signal?.throwIfAborted();
    const result = await this.#track(slot, task);
    void this.#release(slot);
    return result;`,
        },
      ],
    },
    {
      title: "Cancelling only rejects the promise",
      problem:
        "The caller hears at once, so it looks cancelled, but the queue still works through the whole album while other uploads wait.",
      caughtBy: "never starts the waiting photos of a cancelled album",
      edits: [{ file: "batch.ts", find: "}, batch.signal);", replace: "});" }],
    },
  ],
  debrief: [
    {
      question:
        "A cancelled album rejects at once. Why does the pool not take its resizers back at once too?",
      answer:
        "Rejecting a promise stops no work. The resizer still holds its photo, so lending it again would break the limit. To free it sooner, the job itself must stop: pass it the signal, or terminate the thread.",
    },
    {
      question:
        "A task holds a worker, and inside it calls `pool.run` for a second size of thumbnail and waits. What happens under load?",
      answer:
        "It works while a worker is spare. Once every worker is held by a task that is waiting for another, none is ever released. Reuse the worker you hold, or queue the second job after the first has returned.",
    },
  ],
} satisfies PatternLesson;
