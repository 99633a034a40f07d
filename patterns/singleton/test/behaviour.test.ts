import { existsSync, writeFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { installPrinter, startApp } from "./support/bench.ts";
import { everyVersion } from "./versions.ts";

describe.each(everyVersion)("%s: behaviour", (version) => {
  test("calibrates to the configured darkness, then prints an address", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printAddress("Ada", "N1 9GU");

    expect(printer.received()).toEqual(["CALIBRATE 12", 'PRINT "Ada, N1 9GU"']);
  });

  test("prints labels in the order that they were awaited", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printReturn("A-17");
    await app.printAddress("Ada", "N1 9GU");

    expect(printer.labels()).toEqual(['PRINT "Return A-17"', 'PRINT "Ada, N1 9GU"']);
  });

  test("keeps a name with a line break in it to one command", async () => {
    const printer = installPrinter();
    const app = await startApp(version);
    await app.printAddress("Ada\nFlat 2", "N1 9GU");

    expect(printer.labels()).toEqual(['PRINT "Ada\\nFlat 2, N1 9GU"']);
  });

  test("rejects when the printer is unplugged, and leaves no file in its place", async () => {
    const printer = installPrinter();
    printer.unplug();
    const app = await startApp(version);

    await expect(app.printReturn("A-17")).rejects.toThrow(printer.device);
    expect(existsSync(printer.device)).toBe(false);
  });

  test("names PRINTER_CONFIG when it is not set", async () => {
    installPrinter();
    vi.stubEnv("PRINTER_CONFIG", undefined);
    const app = await startApp(version);

    await expect(app.printReturn("A-17")).rejects.toThrow("PRINTER_CONFIG");
  });

  test("names the config file when it is not valid", async () => {
    const printer = installPrinter();
    writeFileSync(printer.config, "{}");
    const app = await startApp(version);

    await expect(app.printReturn("A-17")).rejects.toThrow(printer.config);
  });
});
