/** Flyweight: all that look-alike markers have in common, the intrinsic state. */
export class MarkerStyle {
  readonly icon: string;
  readonly colour: string;
  readonly sprite: string;

  constructor(icon: string, colour: string, sprite: string) {
    this.icon = icon;
    this.colour = colour;
    this.sprite = sprite;
    // `readonly` is gone at run time, and one stray write would repaint thousands of markers.
    Object.freeze(this);
  }

  renderAt(x: number, y: number): string {
    return `<g transform="translate(${x} ${y})">${this.sprite}</g>`;
  }
}
