import type { Move } from "@pattern-katas/lesson";

export default {
  title: "Say once what a style holds",
  reason: "A style now has code of its own, where a method and a freeze can go.",
  hints: [
    "Which object literal appears twice in `Marker`?",
    "Turn the interface `MarkerStyle` into a class with three `readonly` fields.",
    "`this.style = new MarkerStyle(icon, colour, draw(icon, colour));`",
  ],
} satisfies Move;
