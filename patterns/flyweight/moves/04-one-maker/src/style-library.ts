import { MarkerStyle } from "./marker-style.ts";

/** Supplied by the design system: the SVG for an icon in one of its colours. */
export type DrawSprite = (icon: string, colour: string) => string;

/** Flyweight factory: the only maker of styles. */
export class StyleLibrary {
  readonly #draw: DrawSprite;

  constructor(draw: DrawSprite) {
    this.#draw = draw;
  }

  get(icon: string, colour: string): MarkerStyle {
    return new MarkerStyle(icon, colour, this.#draw(icon, colour));
  }
}
