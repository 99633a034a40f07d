import type { DrawSprite } from "./index.ts";
import { MarkerStyle } from "./marker-style.ts";

export class Marker {
  readonly x: number;
  readonly y: number;
  style: MarkerStyle;
  readonly #draw: DrawSprite;

  constructor(x: number, y: number, icon: string, colour: string, draw: DrawSprite) {
    this.x = x;
    this.y = y;
    this.style = new MarkerStyle(icon, colour, draw(icon, colour));
    this.#draw = draw;
  }

  recolour(colour: string): void {
    const { icon } = this.style;
    this.style = new MarkerStyle(icon, colour, this.#draw(icon, colour));
  }

  render(): string {
    return `<g transform="translate(${this.x} ${this.y})">${this.style.sprite}</g>`;
  }
}
