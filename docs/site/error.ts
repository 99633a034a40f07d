/** The site cannot be made as it is written. The message names the cause and the fix. */
export class SiteError extends Error {
  override name = "SiteError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
