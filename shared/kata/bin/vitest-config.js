// How plain vitest runs in a practice folder: for `npm test` and an editor.
import { isConfusing, relayPackages } from "./odd-paths.js";
import { allOfTypeScript, preferSource } from "./typescript.js";

/** @type {import("vitest/config").ViteUserConfig} */
export default {
  // This keeps Vite from taking the settings of a folder further up.
  css: { postcss: {} },
  plugins: [preferSource(), allOfTypeScript(), isConfusing(import.meta.dirname) && relayPackages()],
  test: {
    // macOS puts a `._` file beside each real one, in an archive or on a foreign disk.
    exclude: ["**/{node_modules,__MACOSX,.*}/**", "**/.*"],
    // The service library is TypeScript, even when the course is installed in node_modules.
    server: { deps: { inline: [/\/service\/src\//] } },
  },
};
