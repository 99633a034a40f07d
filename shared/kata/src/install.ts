/** Where the command lives. */
export interface Install {
  /** The checkout, or the installed package. */
  readonly root: string;
  /** The command's bundled JavaScript. */
  readonly compiled: string;
}
