import { expect, test } from "vitest";
import { PATIENT, sqliteDrivers } from "./databases.ts";
import { checkModel } from "./model.ts";

test.for(sqliteDrivers)(
  "on %s, what a call reports is what happened",
  PATIENT,
  async ([, open]) => {
    expect(await checkModel(open())).toEqual({ neverGenerated: [] });
  },
);
