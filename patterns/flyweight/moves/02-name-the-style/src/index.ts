import { Marker } from "./marker.ts";

export type { MarkerStyle } from "./marker-style.ts";
export type { Marker };

/** Supplied by the design system: the SVG for an icon in one of its colours. */
export type DrawSprite = (icon: string, colour: string) => string;

export class MarkerLayer {
  readonly #markers: Marker[] = [];
  readonly #draw: DrawSprite;

  constructor(draw: DrawSprite) {
    this.#draw = draw;
  }

  add(x: number, y: number, icon: string, colour: string): Marker {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new RangeError(`Cannot place "${icon}" at ${x}, ${y}. Give two finite numbers.`);
    }
    const marker = new Marker(x, y, icon, colour, this.#draw);
    this.#markers.push(marker);
    return marker;
  }

  render(): string {
    return this.#markers.map((marker) => marker.render()).join("");
  }
}
