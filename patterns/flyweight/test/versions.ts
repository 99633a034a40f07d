import { markerLayer } from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// An idiomatic marker is plain data, so `marker.recolour(colour)` is passed to its layer.
function MarkerLayer(draw) {
  const layer = markerLayer(draw);
  return {
    render: layer.render,
    add(x, y, icon, colour) {
      const marker = layer.add(x, y, icon, colour);
      return Object.assign(marker, { recolour: (next) => layer.recolour(marker, next) });
    },
  };
}
const idiomatic = { MarkerLayer };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
