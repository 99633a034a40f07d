import type { PatternLesson } from "@pattern-katas/lesson";

export default {
  title: "Decorator",
  category: "structural",
  order: 4,
  aliases: ["wrapper"],
  smells: [
    "a method's real work is one line among flags for logging, timing and checks",
    "a subclass for each combination of extras",
  ],
  wishes: [
    "add logging, timing or validation to an object without editing it",
    "combine extras in any order",
  ],
  related: ["proxy", "adapter", "facade", "chain-of-responsibility"],
  roles: [
    { role: "Component", playedBy: ["Store"], note: "what every store and layer offers" },
    { role: "ConcreteComponent", playedBy: ["BucketStore"], note: "does the real work" },
    { role: "Decorator", playedBy: ["StoreWrapper"], note: "holds a store, and forwards to it" },
    {
      role: "ConcreteDecorator",
      playedBy: ["ValidatingStore", "LoggingStore", "TimingStore"],
      note: "each adds one thing to `save`",
    },
  ],
  hints: [
    "One line of `save` stores the document. Do the lines around it need to know that it uses a bucket?",
    "Give each flag a class that has the store's three methods and holds another store. Its `save` does its own part and calls the inner `save`; `load` and `remove` only pass the call on.",
    "Write a `StoreWrapper` that forwards all three methods, and extend it three times, overriding `save`. `await` the inner call inside the `try`, and rethrow after logging. `createStore` wraps in timing, then logging, then validation.",
  ],
  traps: [
    {
      title: "A method is not forwarded",
      problem:
        "The wrapper was written for `save`, and `remove` got an empty body to satisfy the type checker. Switch logging on, and deleted documents stay.",
      caughtBy: "passes load and remove through every layer to another team's store",
      edits: [
        {
          file: "store-wrapper.ts",
          find: "  remove(id: string): Promise<void> {\n    return this.#inner.remove(id);\n  }",
          replace: "  async remove(_id: string): Promise<void> {}",
        },
      ],
    },
    {
      title: "A wrapper swallows the error",
      problem:
        "Logging the failure feels like handling it. The author is told that the document is saved, and only the log shows that it is not.",
      caughtBy: "logs a failed save, and still fails",
      edits: [{ file: "layers.ts", find: "      throw error;", replace: "      return;" }],
    },
    {
      title: "The wrapper forgets to await",
      problem:
        "Without `await`, the `finally` runs as soon as the write has started. The dashboard shows every save at 0 ms, however slow the bucket is.",
      caughtBy: "times a save until the write has finished",
      edits: [{ file: "layers.ts", find: "return await super.save", replace: "return super.save" }],
    },
  ],
  debrief: [
    {
      question:
        "You add a layer that retries a failed save. Does `LoggingStore` go inside it or outside?",
      answer:
        "Inside, it logs every attempt, which shows an unreliable bucket. Outside, it logs what the author saw. Use two if you want both. Keep validation outside the retries, since a blank document will be just as blank next time.",
    },
    {
      question:
        "`Store` gains `rename`, and `StoreWrapper` forwards it. What could go wrong unnoticed?",
      answer:
        "Every layer compiles and none of them sees a rename, so the log has a gap. Without the inherited method, the type checker would have made each layer decide.",
    },
  ],
} satisfies PatternLesson;
