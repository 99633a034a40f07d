import { Marker } from "./marker.ts";
import { type DrawSprite, StyleLibrary } from "./style-library.ts";

export type { MarkerStyle } from "./marker-style.ts";
export type { DrawSprite, Marker };

/** Client: owns the library, so the styles are collected along with the layer and its markers. */
export class MarkerLayer {
  readonly #markers: Marker[] = [];
  readonly #styles: StyleLibrary;

  constructor(draw: DrawSprite) {
    this.#styles = new StyleLibrary(draw);
  }

  add(x: number, y: number, icon: string, colour: string): Marker {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new RangeError(`Cannot place "${icon}" at ${x}, ${y}. Give two finite numbers.`);
    }
    const marker = new Marker(x, y, icon, colour, this.#styles);
    this.#markers.push(marker);
    return marker;
  }

  render(): string {
    return this.#markers.map((marker) => marker.render()).join("");
  }
}
