import type { Shortcut } from "@pattern-katas/lesson";

export default [
  {
    title: "The look-up is pasted into the constructor and `recolour`",
    refusedBy: "One piece of code makes every style, for `add` and for `recolour`.",
    edits: [
      {
        file: "index.ts",
        find: `
export class Marker {
`,
        replace: `
const caches = new Map<DrawSprite, Map<string, MarkerStyle>>();

export class Marker {
`,
      },
      {
        file: "index.ts",
        find: `  readonly y: number;
  readonly style: MarkerStyle;
  readonly #draw: DrawSprite;
`,
        replace: `  readonly y: number;
  style: MarkerStyle;
  readonly #draw: DrawSprite;
`,
      },
      {
        file: "index.ts",
        find: `    this.y = y;
    this.style = { icon, colour, sprite: draw(icon, colour) };
    this.#draw = draw;
`,
        replace: `    this.y = y;
    const cache = caches.get(draw)!;
    const key = JSON.stringify([icon, colour]);
    if (!cache.has(key)) cache.set(key, Object.freeze({ icon, colour, sprite: draw(icon, colour) }));
    this.style = cache.get(key)!;
    this.#draw = draw;
`,
      },
      {
        file: "index.ts",
        find: `  recolour(colour: string): void {
    this.style.sprite = this.#draw(this.style.icon, colour);
    this.style.colour = colour;
  }
`,
        replace: `  recolour(colour: string): void {
    const { icon } = this.style;
    const cache = caches.get(this.#draw)!;
    const key = JSON.stringify([icon, colour]);
    if (!cache.has(key)) {
      cache.set(key, Object.freeze({ icon, colour, sprite: this.#draw(icon, colour) }));
    }
    this.style = cache.get(key)!;
  }
`,
      },
      {
        file: "index.ts",
        find: `  constructor(draw: DrawSprite) {
    this.#draw = draw;
`,
        replace: `  constructor(draw: DrawSprite) {
    caches.set(draw, new Map());
    this.#draw = draw;
`,
      },
    ],
  },
  {
    title: "Each marker searches a list of styles, in two places",
    refusedBy: "One piece of code makes every style, for `add` and for `recolour`.",
    edits: [
      {
        file: "index.ts",
        find: `  readonly y: number;
  readonly style: MarkerStyle;
  readonly #draw: DrawSprite;

  constructor(x: number, y: number, icon: string, colour: string, draw: DrawSprite) {
    this.x = x;
    this.y = y;
    this.style = { icon, colour, sprite: draw(icon, colour) };
    this.#draw = draw;
`,
        replace: `  readonly y: number;
  style: MarkerStyle;
  readonly #seen: MarkerStyle[];
  readonly #draw: DrawSprite;

  constructor(x: number, y: number, icon: string, colour: string, draw: DrawSprite, seen: MarkerStyle[]) {
    this.x = x;
    this.y = y;
    this.#seen = seen;
    this.style =
      seen.find((style) => style.icon === icon && style.colour === colour) ??
      Object.freeze({ icon, colour, sprite: draw(icon, colour) });
    if (!seen.includes(this.style)) seen.push(this.style);
    this.#draw = draw;
`,
      },
      {
        file: "index.ts",
        find: `  recolour(colour: string): void {
    this.style.sprite = this.#draw(this.style.icon, colour);
    this.style.colour = colour;
  }
`,
        replace: `  recolour(colour: string): void {
    const { icon } = this.style;
    const old = this.#seen.find((style) => style.icon === icon && style.colour === colour);
    this.style = old ?? Object.freeze({ icon, colour, sprite: this.#draw(icon, colour) });
    if (!old) this.#seen.push(this.style);
  }
`,
      },
      {
        file: "index.ts",
        find: `export class MarkerLayer {
  readonly #markers: Marker[] = [];
`,
        replace: `export class MarkerLayer {
  readonly #seen: MarkerStyle[] = [];
  readonly #markers: Marker[] = [];
`,
      },
      {
        file: "index.ts",
        find: `    }
    const marker = new Marker(x, y, icon, colour, this.#draw);
    this.#markers.push(marker);
`,
        replace: `    }
    const marker = new Marker(x, y, icon, colour, this.#draw, this.#seen);
    this.#markers.push(marker);
`,
      },
    ],
  },
  {
    title: "All layers use one map, and each new layer empties it",
    refusedBy: "Each layer keeps its own styles.",
    from: "solution",
    edits: [
      {
        file: "style-library.ts",
        find: "/** Flyweight factory",
        replace:
          "const shared = new Map<string, Map<string, MarkerStyle>>();\n\n/** Flyweight factory",
      },
      {
        file: "style-library.ts",
        find: "#byIcon = new Map<string, Map<string, MarkerStyle>>();",
        replace: "#byIcon = shared;",
      },
      {
        file: "style-library.ts",
        find: "this.#draw = draw;",
        replace: "this.#draw = draw;\n    shared.clear();",
      },
    ],
  },
] satisfies Shortcut[];
