import { LessonError } from "@pattern-katas/lesson";
import { buildSite } from "./build.ts";
import { serveSite } from "./dev.ts";
import { SiteError } from "./error.ts";
import { readSettings } from "./settings.ts";

try {
  const settings = readSettings(process.argv.slice(2), process.env);
  await (settings.command === "dev" ? serveSite(settings) : buildSite(settings));
} catch (error) {
  if (!(error instanceof SiteError || error instanceof LessonError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
