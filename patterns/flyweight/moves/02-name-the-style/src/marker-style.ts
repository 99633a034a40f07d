/** Flyweight: all that look-alike markers have in common, the intrinsic state. */
export class MarkerStyle {
  readonly icon: string;
  readonly colour: string;
  readonly sprite: string;

  constructor(icon: string, colour: string, sprite: string) {
    this.icon = icon;
    this.colour = colour;
    this.sprite = sprite;
  }
}
