/** The backup team's archive: packs any one entry into half its size, rounded up. */
export class Zip {
  name;
  #packed;

  constructor(packed) {
    this.name = `${packed.name}.zip`;
    this.#packed = packed;
  }

  size() {
    return Math.ceil(this.#packed.size() / 2);
  }

  fileCount() {
    return this.#packed.fileCount();
  }

  contains(target) {
    return target === this.#packed || this.#packed.contains(target);
  }
}
