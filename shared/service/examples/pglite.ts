import { PGlite } from "@electric-sql/pglite";

let client: Promise<PGlite> | undefined;

/** One Postgres for all tests, since it takes seconds to start. */
export function sharedPglite(): Promise<PGlite> {
  return (client ??= PGlite.create());
}
