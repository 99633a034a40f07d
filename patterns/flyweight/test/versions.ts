import { render, shareStyles } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// The idiomatic version has no layer: its markers are plain objects in the caller's array.
class PlainLayer {
  #markers = [];
  #styleOf;
  constructor(draw) {
    this.#styleOf = shareStyles(draw);
  }
  add(x, y, icon, colour) {
    const marker = { x, y, style: this.#styleOf(icon, colour) };
    this.#markers.push(marker);
    return Object.assign(marker, {
      recolour: (next) => void (marker.style = this.#styleOf(icon, next)),
    });
  }
  render() {
    return this.#markers.map(render).join("");
  }
}
const idiomatic = { MarkerLayer: PlainLayer };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
