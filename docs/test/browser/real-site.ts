import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { TestProject } from "vitest/node";
import { DOCS } from "../../site/settings.ts";
import { build } from "./build.ts";
import { serve } from "./server.ts";

declare module "vitest" {
  interface ProvidedContext {
    site: { url: string; out: string; course: string };
  }
}

const BASE = "/some/workshop/";

/** Builds the real course once, under a base path, and serves it to every test. */
export default async function setup(project: TestProject) {
  const course = process.env["SITE_COURSE"] ?? resolve(DOCS, "..");
  const out = mkdtempSync(join(tmpdir(), "site-"));
  const { status, stderr } = build(["--course", course, "--out", out, "--base", BASE]);
  if (status !== 0) {
    rmSync(out, { recursive: true });
    throw new Error(`The site does not build:\n${stderr}`);
  }
  const server = await serve(out, BASE);
  project.provide("site", { url: server.url, out, course });
  return () => {
    server.close();
    rmSync(out, { recursive: true });
  };
}
