import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Move validation to a layer",
  reason: "The outermost concern leaves first, so the order of the extras does not change.",
  refactoring: "Extract Class",
  hints: [
    "Which extra runs first in `save`? It can move outside without changing the order.",
    "Extend `StoreWrapper`, and override only `save`. Make it `async`, so that a refusal is a rejection.",
    "After the check, `await super.save(id, text);`. In `createStore`: `if (validate) store = new ValidatingStore(store);`.",
  ],
} satisfies Move;
