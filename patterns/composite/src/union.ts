/** The whole tree as one type that mentions itself. */
export type Tree =
  | { readonly kind: "file"; readonly name: string; readonly bytes: number }
  | { readonly kind: "folder"; readonly name: string; readonly entries: readonly Tree[] }
  | {
      readonly kind: "archive";
      readonly name: string;
      readonly packed: Tree;
      readonly ratio: number;
    };

export function sizeOf(tree: Tree): number {
  switch (tree.kind) {
    case "file":
      return tree.bytes;
    case "folder":
      return tree.entries.reduce((sum, entry) => sum + sizeOf(entry), 0);
    case "archive":
      return Math.ceil(sizeOf(tree.packed) / tree.ratio);
  }
}
