import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

export function launchChromium(): Promise<Browser> {
  const onPath = (process.env["PATH"] ?? "")
    .split(delimiter)
    .flatMap((dir) => ["chromium", "chromium-browser", "google-chrome"].map((is) => join(dir, is)));
  const executablePath = process.env["CHROMIUM_PATH"] ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error("Chromium is not on PATH. Install it or set CHROMIUM_PATH.");
  // A name for loopback that the browser does not treat as secure.
  const laptop = "--host-resolver-rules=MAP laptop.test 127.0.0.1";
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", laptop] });
}
