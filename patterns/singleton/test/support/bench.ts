import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

/** A temporary file in the printer's place, with PRINTER_CONFIG pointing at it for one test. */
export function installPrinter() {
  const dir = mkdtempSync(join(tmpdir(), "singleton-"));
  const device = join(dir, "lp0");
  const config = join(dir, "printer.json");
  const received = () => readFileSync(device, "utf8").split("\n").slice(0, -1);
  const printer = {
    device,
    config,
    received,
    labels: () => received().filter((line) => line.startsWith("PRINT")),
    connections: () => received().filter((line) => line.startsWith("CALIBRATE")).length,
    configure: (darkness) => writeFileSync(config, JSON.stringify({ device, darkness })),
    plugIn: () => writeFileSync(device, ""),
    unplug: () => rmSync(device),
  };
  printer.configure(12);
  printer.plugIn();
  vi.stubEnv("PRINTER_CONFIG", config);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(dir, { recursive: true, force: true });
  });
  return printer;
}

/** A singleton outlives the test that opened it, so each test loads its own copy of the code. */
export async function startApp(version) {
  vi.resetModules();
  const { everyVersion } = await import("../versions.ts");
  const app = new Map(everyVersion).get(version);
  onTestFinished(() => app.closePrinter?.());
  return app;
}
