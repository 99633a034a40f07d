import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s", (_version, { errorReport }) => {
  test("keeps the first error of a file that starts with a byte-order mark", () => {
    expect(errorReport(["\uFEFF09:00:01 ERROR disk full"])).toEqual(["[09:00:01] disk full"]);
  });

  test("keeps a message whole past a Unicode line separator, and drops a Windows line end", () => {
    expect(errorReport(["09:00:01 ERROR a\u2028b\r"])).toEqual(["[09:00:01] a\u2028b"]);
  });
});
