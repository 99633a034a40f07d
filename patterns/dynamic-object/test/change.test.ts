import { describe, expect, test } from "vitest";
import { ada, grace } from "./support/people.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (_version, { openDirectory }) => {
  test("finds and plucks by a field that the directory's author never saw", () => {
    const staff = openDirectory([
      { ...ada, costCentre: "R1" },
      { ...grace, costCentre: "N7" },
    ]);

    expect(staff.findByCostCentre("N7").name).toBe("Grace");
    expect(staff.pluckCostCentre()).toEqual(["R1", "N7"]);
  });

  test("answers for a field before any row has it, and sees the row that brings it", () => {
    const rooms = openDirectory([]);

    for (let n = 1; n <= 20; n++) {
      const row = { [`custom${n}`]: 0 };
      expect(rooms[`findByCustom${n}`](0)).toBeUndefined();
      rooms.add(row);
      expect(rooms[`findByCustom${n}`](0)).toEqual(row);
    }
  });

  test("never finds a row that lacks the field, and plucks undefined for it", () => {
    const staff = openDirectory([ada, { ...grace, badge: "B-2" }]);

    expect(staff.findByBadge(undefined)).toBeUndefined();
    expect(staff.pluckBadge()).toEqual([undefined, "B-2"]);
  });

  test("tells `in` about every method that it answers to", () => {
    const staff = openDirectory([{ ...ada, desk: "2B" }]);

    for (const name of ["add", "findByDesk", "pluckDesk"]) {
      expect(typeof staff[name], name).toBe("function");
      expect(name in staff, name).toBe(true);
    }
  });

  test("ignores case in text once asked to, and still finds by number", () => {
    const reception = openDirectory([ada, grace]);
    reception.ignoreCase();

    expect(reception.findByName("gRACE")).toEqual(grace);
    expect(reception.findById(2)).toEqual(grace);
    expect(reception.pluckName()).toEqual(["Ada", "Grace"]);
  });

  test("leaves other directories exact when one ignores case", () => {
    const payroll = openDirectory([ada]);
    openDirectory([ada]).ignoreCase();

    expect(payroll.findByName("ADA")).toBeUndefined();
    expect(openDirectory([ada]).findByName("ADA")).toBeUndefined();
  });
});
