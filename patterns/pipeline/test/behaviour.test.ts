import { describe, expect, test } from "vitest";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (_version, { errorReport }) => {
  test("reports each error with its time, in order", () => {
    const log = ["09:00:01 ERROR disk full", "09:00:02 INFO retrying", "09:00:03 ERROR gave up"];

    expect(errorReport(log)).toEqual(["[09:00:01] disk full", "[09:00:03] gave up"]);
  });

  test("goes by the level, not by the word ERROR in a message", () => {
    expect(errorReport(["09:00:01 WARN ERROR rate is rising"])).toEqual([]);
  });

  test("skips lines that are not entries, and carries on", () => {
    const log = ["", "    at save (db.js:4)", "> 08:00:00 ERROR quoted", "09:00:03 ERROR gave up"];

    expect(errorReport(log)).toEqual(["[09:00:03] gave up"]);
  });

  test("reports every error of a source that can be read only once", () => {
    const log = Array.from({ length: 25 }, () => "09:00:01 ERROR disk full").values();

    expect(errorReport(log)).toHaveLength(25);
  });
});
