import { spawnSync } from "node:child_process";
import { DOCS } from "../../site/settings.ts";

/** Runs what `pnpm site:build` runs. */
export function build(args: string[], env: Record<string, string> = {}) {
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", "tsx", "site/cli.ts", "build", ...args],
    { cwd: DOCS, encoding: "utf8", env: { ...process.env, ...env } },
  );
  return { status, stderr };
}
