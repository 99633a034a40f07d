import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Memoization",
  category: "idioms",
  order: 3,
  aliases: ["memoize", "memoisation"],
  smells: [
    "each slow call has its own Map and its own way of making a key",
    "a cache grows for as long as the process lives",
  ],
  wishes: ["compute each answer once", "share one request between callers who ask at once"],
  related: ["flyweight", "proxy", "decorator"],
  hints: [
    "Both methods make a key, look it up, compute and store. Which of those lines know anything about tax or parcels?",
    "Write a function that takes the slow function and returns one with the same parameters, with the cache in its closure. Store whatever comes back, at once, even if it is a promise.",
    "Store `{ result }`, so that a miss differs from `undefined`. A `Map` keeps insertion order: delete and set on each hit, and drop the first key when it is too big. For the key, stringify each argument's `typeof` with its text, or for an object with a number kept in a `WeakMap`. On a promise, `catch` and delete.",
  ],
  traps: [
    {
      title: "A falsy result counts as a miss",
      problem:
        "The answers stay right, so nobody notices that every tax-free book goes through the tax tables again.",
      caughtBy: "remembers 0, false, an empty string, null and undefined",
      edits: [
        { file: "memoize.ts", find: "if (known) return", replace: "if (known?.result) return" },
      ],
    },
    {
      title: "Keys collide",
      problem:
        '`args.join()` gives `("a,b", "c")` and `("a", "b,c")` one key, and every plain object the same text, so one caller gets the answer meant for another.',
      caughtBy: "tells apart arguments that only look alike as text",
      edits: [{ file: "memoize.ts", find: "keyOf([this, ...args])", replace: "args.join()" }],
    },
    {
      title: "A rejection is cached",
      problem:
        "The carrier times out once, and that parcel fails for as long as shoppers keep trying, since each try keeps the entry fresh.",
      caughtBy: "forgets a promise that rejects",
      edits: [
        {
          file: "memoize.ts",
          find: "    if (entry.result instanceof Promise) entry.result.catch(() => cache.forget(key, entry));\n",
          replace: "",
        },
      ],
    },
    {
      title: "Concurrent calls all compute",
      problem:
        "Storing a promise only once it succeeds keeps failures out, but a hundred shoppers who ask before the first answer arrives send a hundred requests.",
      caughtBy: "shares one computation between calls made while it is pending",
      edits: [
        {
          file: "memoize.ts",
          find: "    cache.set(key, entry);\n",
          replace: "    if (!(entry.result instanceof Promise)) cache.set(key, entry);\n",
        },
        {
          file: "memoize.ts",
          find: ".catch(() => cache.forget(key, entry))",
          replace: ".then(() => cache.set(key, entry), () => {})",
        },
      ],
    },
  ],
  debrief: [
    {
      question:
        "You memoize `totalOf(basket)`. One caller builds a new basket object for each call; another keeps one basket and adds to it. What does each get?",
      answer:
        "The first never gets a hit, and pushes other answers out. The second gets the old total, because it is still the same object. Pass the values that the answer depends on, or baskets that cannot change.",
    },
    {
      question:
        "A memoized function returns an array, and one caller sorts it. Who else is affected?",
      answer:
        "Everyone who asks later, because they all get that same array. After an eviction the order quietly changes back. Return `readonly` or frozen results from anything you memoize.",
    },
  ],
} satisfies PatternLesson;
