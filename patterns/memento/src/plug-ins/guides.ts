import { Snapshot } from "../refactored/snapshot.ts";

/** A second originator: a plug-in with private state, which the drawing knows nothing about. */
export class Guides {
  readonly #key = Symbol();
  #heights: readonly number[] = [];

  get heights(): readonly number[] {
    return this.#heights;
  }

  add(y: number): void {
    this.#heights = [...this.#heights, y];
  }

  save(): Snapshot<readonly number[]> {
    return new Snapshot(this.#key, this.#heights);
  }

  restore(snapshot: Snapshot<readonly number[]>): void {
    this.#heights = snapshot.open(this.#key);
  }
}
