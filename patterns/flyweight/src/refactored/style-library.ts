import { MarkerStyle } from "./marker-style.ts";

/** Supplied by the design system: the SVG for an icon in one of its colours. */
export type DrawSprite = (icon: string, colour: string) => string;

/** Flyweight factory: the only maker of styles, so each look exists once. */
export class StyleLibrary {
  // A map for each part of the key: there is no separator for a name to contain.
  readonly #byIcon = new Map<string, Map<string, MarkerStyle>>();
  readonly #draw: DrawSprite;

  constructor(draw: DrawSprite) {
    this.#draw = draw;
  }

  get(icon: string, colour: string): MarkerStyle {
    const byColour = this.#byIcon.get(icon) ?? new Map<string, MarkerStyle>();
    this.#byIcon.set(icon, byColour);
    let style = byColour.get(colour);
    if (!style) {
      style = new MarkerStyle(icon, colour, this.#draw(icon, colour));
      byColour.set(colour, style);
    }
    return style;
  }
}
