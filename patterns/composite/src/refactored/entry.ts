/** Component: what a folder may ask of anything it holds, whether one file or a million. */
export interface Entry {
  readonly name: string;
  /** The bytes that it takes from the quota. */
  size(): number;
  fileCount(): number;
  /** Whether `target` is inside it, at any depth. Nothing is inside itself. */
  contains(target: Entry): boolean;
}
