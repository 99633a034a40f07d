import type { DrawSprite } from "../refactored/index.ts";

export type Style = Readonly<{ icon: string; colour: string; sprite: string }>;
export type Marker = { readonly x: number; readonly y: number; style: Style };

/** Flyweight factory: a closure over a map. */
export function shareStyles(draw: DrawSprite): (icon: string, colour: string) => Style {
  const styles = new Map<string, Style>();
  return (icon, colour) => {
    const key = JSON.stringify([icon, colour]);
    const style = styles.get(key) ?? Object.freeze({ icon, colour, sprite: draw(icon, colour) });
    styles.set(key, style);
    return style;
  };
}

export function render({ x, y, style }: Marker): string {
  return `<g transform="translate(${x} ${y})">${style.sprite}</g>`;
}

export function markerLayer(draw: DrawSprite) {
  const styleOf = shareStyles(draw);
  const markers: Marker[] = [];
  return {
    add(x: number, y: number, icon: string, colour: string) {
      if (!Number.isFinite(x) || !Number.isFinite(y)) {
        throw new RangeError(`Cannot place "${icon}" at ${x}, ${y}. Give two finite numbers.`);
      }
      const marker: Marker = { x, y, style: styleOf(icon, colour) };
      markers.push(marker);
      return marker;
    },
    recolour(marker: Marker, colour: string): void {
      marker.style = styleOf(marker.style.icon, colour);
    },
    render: () => markers.map(render).join(""),
  };
}
