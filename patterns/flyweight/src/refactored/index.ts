export { MarkerLayer } from "./marker-layer.ts";
export type { MarkerStyle } from "./marker-style.ts";
export type { Marker } from "./marker.ts";
export type { DrawSprite } from "./style-library.ts";
