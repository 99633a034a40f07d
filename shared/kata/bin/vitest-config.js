// How plain vitest runs in a practice folder: for `npm test` and an editor.
import { isConfusing, relayPackages } from "./odd-paths.js";
import { allOfTypeScript } from "./typescript.js";

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  // This keeps Vite from taking the settings of a folder further up.
  css: { postcss: {} },
  plugins: [allOfTypeScript(), isConfusing(import.meta.dirname) && relayPackages()],
  // The service library is TypeScript, even when the course is installed in node_modules.
  test: { server: { deps: { inline: [/\/service\/src\//] } } },
};
