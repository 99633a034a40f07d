import { ASSETS, type PageSettings } from "../src/page-settings.ts";

/** Before anything is drawn, by the setting that the site's other pages keep. */
const THEME = `let theme; try { theme = localStorage.getItem("vitepress-theme-appearance"); } catch {}
document.documentElement.classList.toggle("dark", theme === "dark" || (theme !== "light" && matchMedia("(prefers-color-scheme: dark)").matches));`;

export function pageOf(
  title: string,
  settings: PageSettings,
  names: { script: string; styles: string; icon: string },
): string {
  const asset = (name: string) => escape(settings.base + ASSETS + name);
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Practise ${escape(title)} | Pattern Katas</title>
<link rel="icon" href="${asset(names.icon)}">
<link rel="stylesheet" href="${asset(names.styles)}">
<script>${THEME}</script>
<script type="module" src="${asset(names.script)}"></script>
</head>
<body>
<div id="workbench" data-settings="${escape(JSON.stringify(settings))}">
<main class="loading"><h1>${escape(title)}</h1><p role="status">Loading the lesson…</p><noscript>Practising here needs JavaScript.</noscript></main>
</div>
</body>
</html>
`;
}

function escape(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}
