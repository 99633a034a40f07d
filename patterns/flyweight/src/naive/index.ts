/** Supplied by the design system: the SVG for an icon in one of its colours. */
export type DrawSprite = (icon: string, colour: string) => string;

export interface MarkerStyle {
  icon: string;
  colour: string;
  sprite: string;
}

export class Marker {
  readonly x: number;
  readonly y: number;
  readonly style: MarkerStyle;
  readonly #draw: DrawSprite;

  constructor(x: number, y: number, icon: string, colour: string, draw: DrawSprite) {
    this.x = x;
    this.y = y;
    this.style = { icon, colour, sprite: draw(icon, colour) };
    this.#draw = draw;
  }

  recolour(colour: string): void {
    this.style.sprite = this.#draw(this.style.icon, colour);
    this.style.colour = colour;
  }

  render(): string {
    return `<g transform="translate(${this.x} ${this.y})">${this.style.sprite}</g>`;
  }
}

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
