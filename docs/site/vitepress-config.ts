import type { DefaultTheme, UserConfig } from "vitepress";
import type { Site } from "./site.ts";

/** Data only: it is written out as JSON. */
export function vitepressConfig(site: Site, base: string): UserConfig<DefaultTheme.Config> {
  return {
    base,
    lang: "en-GB",
    title: "Pattern Katas",
    description: "Learn design patterns in TypeScript by refactoring the code that needed them.",
    head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
    // The navigation is then fetched once, and not inlined in every page.
    metaChunk: true,
    // Otherwise one lesson fetches every other in the sidebar, on each laptop in the room.
    router: { prefetchLinks: false },
    // Left to find this at the first search, `pnpm site` would reload the page under the reader.
    vite: { optimizeDeps: { include: ["minisearch"] } },
    themeConfig: { ...site.navigation, logo: "/logo.svg" },
  };
}
