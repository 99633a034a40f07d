export interface Asset {
  /** Its name in the folder of assets. */
  readonly file: string;
  readonly bytes: number;
}

/** A package or a stand-in for Node modules, which is downloaded once some file imports it. */
export interface Pack {
  /** As `packageOf` gives them, such as "hono" or "node:fs". */
  readonly provides: readonly string[];
  /** The same names, for what its code imports. */
  readonly needs: readonly string[];
  readonly code: Asset;
  /** A stand-in has none, since Node's types come with the type checker. */
  readonly types?: Asset;
}

export interface RuntimeManifest {
  readonly compiler: Asset;
  /** The types of the language and of Node. */
  readonly types: Asset;
  readonly frame: Asset;
  readonly tests: Asset;
  readonly packs: readonly Pack[];
}
