import { basename, join } from "node:path";
import { watch } from "chokidar";
import { createServer } from "vitepress";
import { messageOf } from "./error.ts";
import type { Settings } from "./settings.ts";
import { makeSite } from "./site.ts";
import { STAGES, stageSite } from "./stage.ts";
import { workbenchFiles } from "./workbench.ts";

const UNWATCHED = /^(\..*|node_modules|assembled|dist)$/;

/** Serves the site, and makes it again whenever a lesson or a page is saved. */
export async function serveSite({ course, base, host, port }: Settings): Promise<void> {
  const stage = join(STAGES, `dev-${port}`);
  // An author links to a page before writing it, so here a dead link is only a warning.
  const refresh = async () =>
    stageSite(
      stage,
      await makeSite(course, console.warn),
      base,
      await workbenchFiles(course, base),
    );
  await refresh();

  // VitePress asks for a new server when the navigation changes.
  const start = async () => {
    const server = await createServer(stage, { host, port }, async () => {
      await server.close();
      await start();
    });
    await server.listen();
    server.printUrls();
  };
  await start();

  let timer: NodeJS.Timeout | undefined;
  const folders = ["patterns", "katas", "docs"].map((folder) => join(course, folder));
  watch(folders, { ignoreInitial: true, ignored: (path) => UNWATCHED.test(basename(path)) }).on(
    "all",
    () => {
      clearTimeout(timer);
      timer = setTimeout(() => {
        refresh().catch((error: unknown) => console.error(messageOf(error)));
      }, 100);
    },
  );
}
