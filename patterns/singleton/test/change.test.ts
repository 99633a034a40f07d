import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { installPrinter, startApp } from "./support/bench.ts";
import { changedVersions } from "./versions.ts";

describe.each(changedVersions)("%s: change request", (version) => {
  test("shares one connection between address labels and return labels", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printAddress("Ada", "N1 9GU");
    await app.printReturn("A-17");

    expect(printer.connections()).toBe(1);
  });

  test("does not read the config again while the connection is open", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printReturn("A-17");
    rmSync(printer.config);
    await app.printAddress("Ada", "N1 9GU");

    expect(printer.labels()).toHaveLength(2);
  });

  test("opens the connection for the first label, not on import", async () => {
    const atImport = installPrinter();
    const app = await startApp(version);
    const atFirstLabel = installPrinter();
    await app.printReturn("A-17");
    await app.printReturn("A-18");

    expect([atImport.connections(), atFirstLabel.connections()]).toEqual([0, 1]);
  });

  test("opens one connection when the first labels arrive together", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await Promise.all([app.printAddress("Ada", "N1"), app.printReturn("1"), app.printReturn("2")]);

    expect(printer.connections()).toBe(1);
    expect(printer.labels()).toHaveLength(3);
  });

  test("tries again for the next label after a failed open", async () => {
    const printer = installPrinter();
    printer.unplug();
    const app = await startApp(version);
    await expect(app.printReturn("A-17")).rejects.toBeInstanceOf(Error);
    printer.plugIn();
    await app.printReturn("A-17");
    await app.printReturn("A-18");

    expect(printer.connections()).toBe(1);
    expect(printer.labels()).toHaveLength(2);
  });

  test("finishes a label that was already sent before closePrinter resolves", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.closePrinter(); // Nothing is open yet, so the label below must connect first.
    const label = app.printReturn("A-17");
    await app.closePrinter();
    const printed = printer.labels();
    await label;

    expect(printed).toHaveLength(1);
  });

  test("opens a new connection, with the latest config, after closePrinter", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printReturn("A-17");
    await app.closePrinter();
    printer.configure(20);
    await app.printReturn("A-18");

    expect(printer.received().slice(2)).toEqual(["CALIBRATE 20", 'PRINT "Return A-18"']);
  });

  test("does not open a connection just to close it", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.closePrinter();

    expect(printer.connections()).toBe(0);
  });
});
