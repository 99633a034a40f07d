/** Abstract product: a heading, a link or a list. What it renders is already escaped. */
export interface Part {
  render(): string;
}
