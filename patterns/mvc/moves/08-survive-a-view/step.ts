import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Survive a broken view",
  reason: "One display that fails cannot stop the others, or the change.",
  hints: [
    "Where does a view's error go now, and which views are drawn after it?",
    "Catch around each view's drawing, not around the loop. The report may throw too, if the terminal is what broke.",
    "`try { view.render(copy); } catch (error) { this.#report(error); }`, where `#report` has a `try` of its own.",
  ],
} satisfies Move;
