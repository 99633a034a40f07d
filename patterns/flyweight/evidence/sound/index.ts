/** Supplied by the design system: the SVG for an icon in one of its colours. */
export type DrawSprite = (icon: string, colour: string) => string;

export type MarkerStyle = Readonly<{ icon: string; colour: string; sprite: string }>;

type FindStyle = (icon: string, colour: string) => MarkerStyle;

function palette(draw: DrawSprite): FindStyle {
  const byIcon = new Map<string, Map<string, MarkerStyle>>();
  return (icon, colour) => {
    const byColour = byIcon.get(icon) ?? new Map<string, MarkerStyle>();
    const style =
      byColour.get(colour) ?? Object.freeze({ icon, colour, sprite: draw(icon, colour) });
    byIcon.set(icon, byColour.set(colour, style));
    return style;
  };
}

export class Marker {
  constructor(
    readonly x: number,
    readonly y: number,
    public style: MarkerStyle,
    private readonly find: FindStyle,
  ) {}

  recolour(colour: string): void {
    this.style = this.find(this.style.icon, colour);
  }

  render(): string {
    return `<g transform="translate(${this.x} ${this.y})">${this.style.sprite}</g>`;
  }
}

export class MarkerLayer {
  readonly #markers: Marker[] = [];
  readonly #find: FindStyle;

  constructor(draw: DrawSprite) {
    this.#find = palette(draw);
  }

  add(x: number, y: number, icon: string, colour: string): Marker {
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw new RangeError(`Cannot place "${icon}" at ${x}, ${y}. Give two finite numbers.`);
    }
    const marker = new Marker(x, y, this.#find(icon, colour), this.#find);
    this.#markers.push(marker);
    return marker;
  }

  render(): string {
    return this.#markers.map((marker) => marker.render()).join("");
  }
}
