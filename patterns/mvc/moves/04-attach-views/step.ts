import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Let the list draw its views",
  reason: "Every display keeps up, whoever made the change.",
  passes: [
    "draws a new view at once, with the to-dos so far",
    "redraws a second view after each kind of typed change",
    "redraws every view when the list changes with nothing typed",
    "holds direct calls to the same rules, and draws nothing for a refused one",
    "stops drawing a view that has been detached, and no other",
  ],
  hints: [
    "Who knows that the list has changed, when nobody has typed anything?",
    "Keep a set of views, and end `add`, `complete` and `remove` by drawing them all.",
    "`attach` adds the view, draws it, and returns `() => void this.#views.delete(view)`. `createApp` calls `list.attach(terminal)`.",
  ],
} satisfies Move;
