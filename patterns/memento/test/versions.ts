import * as values from "../src/idiomatic/index.ts";
import * as naive from "../src/naive/index.ts";
import * as refactored from "../src/refactored/index.ts";

// One variable holds the current value. Saving reads it and restoring sets it: nothing is copied.
class CurrentDrawing {
  #value = values.blank;
  save = () => this.#value;
  restore = (value) => (this.#value = value);
  paint = (...args) => this.restore(values.paint(this.#value, ...args));
  add = (...args) => this.restore(values.add(this.#value, ...args));
  move = (...args) => this.restore(values.move(this.#value, ...args));
  lock = (...args) => this.restore(values.lock(this.#value, ...args));
  get background() {
    return this.#value.background;
  }
  get shapes() {
    return this.#value.shapes;
  }
}

const idiomatic = { Drawing: CurrentDrawing, History: refactored.History };

export const everyVersion = Object.entries({ naive, refactored, idiomatic });
export const changedVersions = Object.entries({ refactored, idiomatic });
