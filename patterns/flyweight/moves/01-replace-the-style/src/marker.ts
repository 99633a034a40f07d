import type { DrawSprite, MarkerStyle } from "./index.ts";

export class Marker {
  readonly x: number;
  readonly y: number;
  style: MarkerStyle;
  readonly #draw: DrawSprite;

  constructor(x: number, y: number, icon: string, colour: string, draw: DrawSprite) {
    this.x = x;
    this.y = y;
    this.style = { icon, colour, sprite: draw(icon, colour) };
    this.#draw = draw;
  }

  recolour(colour: string): void {
    const { icon } = this.style;
    this.style = { icon, colour, sprite: this.#draw(icon, colour) };
  }

  render(): string {
    return `<g transform="translate(${this.x} ${this.y})">${this.style.sprite}</g>`;
  }
}
