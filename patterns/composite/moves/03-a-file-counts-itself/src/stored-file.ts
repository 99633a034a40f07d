/** Leaf: answers for itself, and so ends the recursion. */
export class StoredFile {
  readonly name: string;
  readonly bytes: number;

  constructor(name: string, bytes: number) {
    if (!Number.isSafeInteger(bytes) || bytes < 0) {
      throw new RangeError(`"${name}" cannot have ${bytes} bytes. Give a whole number, 0 or more.`);
    }
    this.name = name;
    this.bytes = bytes;
  }

  size(): number {
    return this.bytes;
  }

  fileCount(): number {
    return 1;
  }
}
