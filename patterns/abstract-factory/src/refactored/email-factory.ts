/** Abstract product: a heading, a link or a list. What it renders is already escaped. */
export interface Part {
  render(): string;
}

/** Abstract factory: makes every kind of part, all in one format. */
export interface EmailFactory {
  readonly contentType: string;
  createHeading(text: string): Part;
  /** `url` has been through `webAddress`: it is http or https, and has no white space. */
  createLink(label: string, url: string): Part;
  createList(links: readonly Part[]): Part;
}
