import type { RuntimeManifest } from "./runtime/index.ts";

/** What a lesson's page tells its script. */
export interface PageSettings {
  /** The site's root, such as "/workshop/". */
  readonly base: string;
  /** The lesson's pack, in the folder of assets. */
  readonly pack: string;
  readonly runtime: RuntimeManifest;
}

export const ASSETS = "practise/assets/";
