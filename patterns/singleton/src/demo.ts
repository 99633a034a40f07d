import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as naive from "./naive/index.ts";
import * as refactored from "./refactored/index.ts";

// A temporary file stands where the printer's device file would be.
const dir = await mkdtemp(join(tmpdir(), "singleton-"));
const device = join(dir, "lp0");
const config = join(dir, "printer.json");
process.env["PRINTER_CONFIG"] = config;

async function showReceived(): Promise<void> {
  console.log((await readFile(device, "utf8")).trimEnd().replace(/^/gm, "  "));
}

try {
  await writeFile(config, JSON.stringify({ device, darkness: 12 }));
  await writeFile(device, "");
  console.log("Naive: two labels, two connections.");
  await naive.printAddress("Ada", "N1 9GU");
  await naive.printReturn("A-17");
  await showReceived();

  await rm(device);
  console.log("\nRefactored: the shift starts with the printer unplugged.");
  await refactored.printReturn("A-17").catch((error: Error) => {
    console.log(`  ${error.message.replace(device, "lp0")}`);
  });

  await writeFile(device, "");
  console.log("\nSomeone plugs it in, and two labels arrive at once.");
  await Promise.all([refactored.printAddress("Ada", "N1 9GU"), refactored.printReturn("A-17")]);
  await showReceived();
} finally {
  await refactored.closePrinter();
  await rm(dir, { recursive: true });
}
