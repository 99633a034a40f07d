import { add, blank, type Drawing, lock, move, paint } from "./index.ts";

/** One variable holds the current value. Saving reads it and restoring sets it: nothing is copied. */
export class CurrentDrawing {
  #value = blank;

  get background() {
    return this.#value.background;
  }

  get shapes() {
    return this.#value.shapes;
  }

  save = () => this.#value;
  restore = (value: Drawing): void => {
    this.#value = value;
  };

  paint = (colour: string) => this.restore(paint(this.#value, colour));
  add = (name: string, x: number, y: number) => this.restore(add(this.#value, name, x, y));
  move = (name: string, x: number, y: number) => this.restore(move(this.#value, name, x, y));
  lock = (name: string) => this.restore(lock(this.#value, name));
}
