import type { MarkerStyle } from "./marker-style.ts";
import type { StyleLibrary } from "./style-library.ts";

/** Context: keeps the position, the extrinsic state, and passes it to a shared style. */
export class Marker {
  readonly x: number;
  readonly y: number;
  style: MarkerStyle;
  readonly #styles: StyleLibrary;

  constructor(x: number, y: number, icon: string, colour: string, styles: StyleLibrary) {
    this.x = x;
    this.y = y;
    this.style = styles.get(icon, colour);
    this.#styles = styles;
  }

  recolour(colour: string): void {
    this.style = this.#styles.get(this.style.icon, colour);
  }

  render(): string {
    return this.style.renderAt(this.x, this.y);
  }
}
