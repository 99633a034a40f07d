import { readFile } from "node:fs/promises";

export interface Config {
  readonly device: string;
  readonly darkness: number;
}

export async function loadConfig(): Promise<Config> {
  const path = process.env["PRINTER_CONFIG"];
  if (!path) throw new Error("PRINTER_CONFIG is not set. Set it to the config file's path.");
  try {
    return parseConfig(await readFile(path, "utf8"));
  } catch (cause) {
    throw new Error(`Cannot load ${path}. It must be JSON with a device and a darkness.`, {
      cause,
    });
  }
}

function parseConfig(text: string): Config {
  // Some editors start a file with a byte-order mark, which is not JSON.
  const json: unknown = JSON.parse(text.replace(/^\uFEFF/, ""));
  const { device, darkness }: Record<string, unknown> = Object.assign({}, json);
  if (typeof device !== "string") throw new TypeError("device must be a path.");
  if (typeof darkness !== "number") throw new TypeError("darkness must be a number.");
  return { device, darkness };
}
