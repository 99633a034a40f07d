// The workbench as static files, for the site to publish under practise/.
import { createHash } from "node:crypto";
import { join } from "node:path";
import type { Lesson } from "@pattern-katas/lesson";
import { build } from "esbuild";
import { ASSETS } from "../src/page-settings.ts";
import { type FromSite, packLesson } from "./pack-lesson.ts";
import { pageOf } from "./page.ts";
import { buildRuntime } from "./runtime.ts";

export type { FromSite };

export interface Host {
  readonly base: string;
  /** The site's colours, as CSS, and its icon, as SVG. */
  readonly colours: string;
  readonly icon: string;
  readonly lessons: readonly (readonly [Lesson, FromSite])[];
}

/** The same for every course, and slow to make, so a site that is being edited makes it once. */
let program: Promise<[Awaited<ReturnType<typeof buildRuntime>>, string, string]> | undefined;

/** By path from the site's root. */
export async function buildWorkbench({
  base,
  colours,
  icon,
  lessons,
}: Host): Promise<Map<string, string | Uint8Array>> {
  program ??= Promise.all([buildRuntime(), bundle("main.tsx"), bundle("styles/index.css")]);
  const [runtime, script, styles] = await program;
  const assets = new Map(runtime.files);
  const add = (stem: string, extension: string, text: string) => {
    const name = `${stem}-${createHash("sha256").update(text).digest("hex").slice(0, 10)}.${extension}`;
    assets.set(name, text);
    return name;
  };
  const names = {
    script: add("page", "js", script),
    styles: add("page", "css", colours + styles),
    icon: add("icon", "svg", icon),
  };

  const pages = lessons.flatMap(([lesson, fromSite]) => {
    const pack = add(lesson.id, "json", JSON.stringify(packLesson(lesson, fromSite)));
    const page = pageOf(lesson.title, { base, pack, runtime: runtime.manifest }, names);
    // With the second, `practise/<lesson>` opens on a server that does not add ".html".
    return [`practise/${lesson.id}.html`, `practise/${lesson.id}/index.html`].map(
      (path) => [path, page] as const,
    );
  });
  const worker = await bundle("service-worker.ts", {
    ASSET_NAMES: JSON.stringify([...assets.keys()]),
  });
  return new Map([
    ...pages,
    ["practise/service-worker.js", worker],
    ...[...assets].map(([name, content]) => [ASSETS + name, content] as const),
  ]);
}

async function bundle(entry: string, define: Record<string, string> = {}): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: join(import.meta.dirname, "../src"),
    entryPoints: [`./${entry}`],
    bundle: true,
    minify: true,
    write: false,
    target: "es2023",
    define,
  });
  return outputFiles.map(({ text }) => text).join("");
}
